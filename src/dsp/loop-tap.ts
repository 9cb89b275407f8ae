/**
 * Weights for reading between samples inside a feedback loop, which may be too short for a sinc. Lagrange's never
 * raise any frequency, so the loop stays stable, and a short delay simply takes fewer of them.
 */
export class LoopTap {
  /** At least 1. Set this, then call `place`. */
  delay = 1;
  /** How far back the sample for the first weight lies. The others are older. */
  newest = 1;
  count = 0;

  /** The length of `weights`, which is even, is the most that a delay takes. */
  constructor(readonly weights: Float64Array = new Float64Array(32)) {}

  place(): void {
    const { delay, weights } = this;
    const whole = Math.floor(delay);
    if (delay - whole < 1e-9) {
      this.newest = whole;
      this.count = 1;
      weights[0] = 1;
      return;
    }
    // The count changes only at whole delays, where every count gives the same sample.
    const count = Math.min(2 * whole, weights.length);
    this.newest = whole + 1 - count / 2;
    this.count = count;
    // The barycentric form: binomial coefficients of alternating sign, over the distance to each sample.
    let sum = 0;
    for (let k = 0, binomial = 1; k < count; k++) {
      weights[k] = binomial / (delay - this.newest - k);
      sum += weights[k];
      binomial *= (k + 1 - count) / (k + 1);
    }
    for (let k = 0; k < count; k++) weights[k] /= sum;
  }
}
