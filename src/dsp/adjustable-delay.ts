import type { Arena } from './arena';
import { DelayLine, DelayTap } from './delay-line';
import type { Ramp } from './ramp';
import { sCurve } from './s-curve';
import type { SincTable } from './sinc-table';

const FADE_SECONDS = 0.02;

/**
 * Delays one channel by any time, plus the table's `shortestDelay`. It crossfades to a new time, since gliding there
 * would bend the pitch; so give the time's parameter a `rampMs` of 0.
 */
export class AdjustableDelay {
  private readonly line: DelayLine;
  private readonly scratch: Float32Array;
  private readonly fadeFrames: number;
  private tap: DelayTap;
  private oldTap: DelayTap;
  private fadeLeft = 0;
  private tapSeconds = Number.NaN;

  constructor(
    arena: Arena,
    private readonly sampleRate: number,
    private readonly table: SincTable,
    private readonly seconds: Ramp,
    longestSeconds: number,
  ) {
    this.line = new DelayLine(arena, longestSeconds * sampleRate + table.shortestDelay, table);
    this.scratch = arena.block();
    this.fadeFrames = Math.round(FADE_SECONDS * sampleRate);
    this.tap = new DelayTap(arena, table);
    this.oldTap = new DelayTap(arena, table);
    this.moveTap();
  }

  process(samples: Float32Array, frames: number): void {
    this.line.write(samples, frames);
    let done = 0;
    // A change that comes during a fade waits for its end, which may lie inside the block.
    while (done < frames && (this.fadeLeft > 0 || this.seconds.value !== this.tapSeconds)) {
      if (this.fadeLeft === 0) {
        this.moveTap();
        this.fadeLeft = this.fadeFrames;
      }
      done = this.fade(samples, done, frames);
    }
    if (done === 0) this.line.readTap(samples, this.tap, frames);
  }

  private moveTap(): void {
    const tap = this.oldTap;
    this.oldTap = this.tap;
    this.tap = tap;
    this.tapSeconds = this.seconds.value;
    tap.frames = this.tapSeconds * this.sampleRate + this.table.shortestDelay;
    tap.place();
  }

  /** Fills the block from `start` on, and returns where the fade or the block ends. */
  private fade(samples: Float32Array, start: number, frames: number): number {
    const { line, scratch } = this;
    const end = Math.min(frames, start + this.fadeLeft);
    line.readTap(scratch, this.tap, frames);
    for (let i = start; i < frames; i++) samples[i] = scratch[i];
    line.readTap(scratch, this.oldTap, frames);
    for (let i = start; i < end; i++)
      samples[i] += sCurve(--this.fadeLeft / this.fadeFrames) * (scratch[i] - samples[i]);
    return end;
  }
}
