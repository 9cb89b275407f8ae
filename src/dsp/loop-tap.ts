import type { Arena } from './arena';
import type { Pointer } from './wasm';

// kernels/loop-tap.ts has the same layout.
const [NEWEST, COUNT, WEIGHTS] = [0, 1, 2];

/** With this delay, a comb is tuned to half the sample rate. */
export const SHORTEST_PERIOD = 2;

/**
 * Weights for reading between samples inside a feedback loop, which may be too short for a sinc. Lagrange's never
 * raise any frequency, so the loop stays stable, and a short delay simply takes fewer of them.
 */
export class LoopTap {
  /** At least 1. Set this, then call `place`. */
  delay = 1;
  readonly pointer: Pointer;
  private readonly layout: Float64Array;

  /** `mostTaps` is a multiple of four. */
  constructor(
    arena: Arena,
    private readonly mostTaps: number,
  ) {
    this.layout = arena.float64(WEIGHTS + mostTaps);
    this.pointer = this.layout.byteOffset;
  }

  place(): void {
    const { delay, layout } = this;
    const whole = Math.floor(delay);
    const isWhole = delay - whole < 1e-9;
    // The count changes only at whole delays, where every count gives the same sample.
    const count = isWhole ? 1 : Math.min(2 * whole, this.mostTaps);
    const newest = isWhole ? whole : whole + 1 - count / 2;
    layout[NEWEST] = newest;
    // Kernels take four weights at a time.
    layout[COUNT] = (count + 3) & ~3;
    for (let k = count; k < layout[COUNT]; k++) layout[WEIGHTS + k] = 0;
    if (isWhole) {
      layout[WEIGHTS] = 1;
      return;
    }
    // The barycentric form: binomial coefficients of alternating sign, over the distance to each sample.
    let sum = 0;
    for (let k = 0, binomial = 1; k < count; k++) {
      layout[WEIGHTS + k] = binomial / (delay - newest - k);
      sum += layout[WEIGHTS + k];
      binomial *= (k + 1 - count) / (k + 1);
    }
    for (let k = 0; k < count; k++) layout[WEIGHTS + k] /= sum;
  }
}
