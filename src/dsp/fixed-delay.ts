import type { Arena } from './arena';
import { DelayLine } from './delay-line';

/** Delays one channel, which must come from an Arena, by a whole number of frames, exactly. */
export class FixedDelay {
  private readonly line: DelayLine | undefined;

  constructor(
    arena: Arena,
    readonly frames: number,
  ) {
    this.line = frames > 0 ? new DelayLine(arena, frames) : undefined;
  }

  process(samples: Float32Array, frames: number): void {
    this.line?.write(samples, frames);
    this.line?.read(samples, this.frames, frames);
  }
}
