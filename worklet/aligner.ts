import { Arena, type Channels, copy, crossfade, FixedDelay } from '@/dsp';
import type { Workspace } from './workspace';

class Delays {
  readonly arena = new Arena();
  readonly lines: readonly FixedDelay[];

  constructor(frames: readonly number[]) {
    this.lines = frames.map((length) => new FixedDelay(this.arena, length));
  }
}

/** Delays some channels so that they line up with a slower path. New delays fade in with the transition. */
export class Aligner {
  private current: Delays | undefined;
  private next: Delays | undefined;

  constructor(
    private readonly channels: Channels,
    private readonly workspace: Pick<Workspace, 'spare' | 'transition'>,
  ) {}

  /** Sets a delay for each channel, absent ones being 0. Returns the frames that must pass before the fade. */
  retarget(frames: readonly number[]): number {
    const wanted = this.channels.map((_, c) => frames[c] ?? 0);
    if (wanted.every((length, c) => length === (this.current?.lines[c].frames ?? 0))) return 0;
    const longest = Math.max(...wanted);
    this.next = longest > 0 ? new Delays(wanted) : undefined;
    return longest;
  }

  get isIdle(): boolean {
    return !this.current && !this.next;
  }

  process(frames: number): void {
    const { channels, current, next } = this;
    if (this.isIdle) return;
    const { spare, transition } = this.workspace;
    for (let c = 0; c < channels.length; c++) {
      if (next !== current) copy(spare, channels[c], frames);
      current?.lines[c].process(channels[c], frames);
      if (next === current) continue;
      next?.lines[c].process(spare, frames);
      crossfade(channels[c], spare, transition.fade, frames);
    }
  }

  settle(): void {
    if (this.current !== this.next) this.current?.arena.release();
    this.current = this.next;
  }

  dispose(): void {
    this.settle();
    this.current?.arena.release();
  }
}
