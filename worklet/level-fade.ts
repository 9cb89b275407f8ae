import { type Arena, addLevels, type Channels } from '@/dsp';

/** Beyond 40 dB the bent fade would grow steep enough to be heard. */
const LARGEST_RATIO = 100;
const SILENT_ENERGY = 1e-18;

/**
 * Bends a crossfade so that its level moves evenly in decibels. With plain fades, swapping one -20 dB effect for
 * another would pass through -10 dB halfway; with these, the two changes cancel.
 */
export class LevelFade {
  private readonly before: Float64Array;
  private readonly after: Float64Array;
  private readonly shares: Float32Array;

  constructor(arena: Arena) {
    this.before = arena.float64(2);
    this.after = arena.float64(2);
    this.shares = arena.block();
  }

  /** The level of the new side over that of the old, as heard so far. */
  get ratio(): number {
    const ratio = Math.sqrt((this.after[1] + SILENT_ENERGY) / (this.before[1] + SILENT_ENERGY));
    return Math.min(LARGEST_RATIO, Math.max(1 / LARGEST_RATIO, ratio || 1));
  }

  listen(before: Channels, after: Channels, frames: number): void {
    for (let c = 0; c < before.length; c++) {
      addLevels(this.before, before[c], frames);
      addLevels(this.after, after[c], frames);
    }
  }

  /** The share of the new side for each frame. */
  bend(fade: Float32Array, frames: number): Float32Array {
    const logRatio = Math.log(this.ratio);
    if (Math.abs(logRatio) < 1e-3) return fade;
    const span = Math.expm1(logRatio);
    for (let i = 0; i < frames; i++) this.shares[i] = Math.expm1(logRatio * fade[i]) / span;
    return this.shares;
  }

  reset(): void {
    this.before.fill(0);
    this.after.fill(0);
  }
}
