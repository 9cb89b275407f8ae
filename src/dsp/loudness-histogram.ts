/** Blocks quieter than this count for nothing (the absolute gate). */
const LOWEST_LUFS = -70;
const HIGHEST_LUFS = 30;
const BINS_PER_LU = 20;
const BIN_COUNT = (HIGHEST_LUFS - LOWEST_LUFS) * BINS_PER_LU;

/** Cancels the K-weighting's gain at 997 Hz. */
const OFFSET_LU = -0.691;

/** The loudness of a K-weighted mean square. */
export const powerToLufs = (power: number): number => 10 * Math.log10(power) + OFFSET_LU;

/**
 * The blocks of a programme of any length, in fixed memory. Each bin keeps the sum of its blocks' powers too, so a
 * mean is exact but for the one bin that the gate cuts through.
 */
export class LoudnessHistogram {
  /** The power at hand. It is a field because a fractional argument or result may be boxed, which allocates. */
  private found = 0;
  private readonly counts = new Float64Array(BIN_COUNT);
  private readonly powers = new Float64Array(BIN_COUNT);
  private count = 0;
  private power = 0;

  /** `gateLu` is how far below the mean a block may lie and still count (the relative gate). */
  constructor(private readonly gateLu: number) {}

  /** The loudness that was last found. */
  get lufs(): number {
    return powerToLufs(this.found);
  }

  writeLufs(out: Float32Array, at: number): void {
    out[at] = 10 * Math.log10(this.found) + OFFSET_LU;
  }

  /** Takes the power from an array, because a fractional argument may be boxed, which allocates. */
  add(powers: Float64Array, index: number): void {
    const power = powers[index];
    this.found = power;
    const bin = this.binOfFound();
    if (!(bin >= 0)) return;
    this.counts[bin]++;
    this.powers[bin] += power;
    this.count++;
    this.power += power;
  }

  clear(): void {
    this.counts.fill(0);
    this.powers.fill(0);
    this.count = 0;
    this.power = 0;
  }

  /** The loudness of the blocks that pass both gates; minus infinity if there are none. */
  findMean(): this {
    this.found = 0;
    if (this.count === 0) return this;
    let count = 0;
    let power = 0;
    for (let bin = this.firstBin(); bin < BIN_COUNT; bin++) {
      count += this.counts[bin];
      power += this.powers[bin];
    }
    this.found = power / count;
    return this;
  }

  /** The loudness of the gated block whose rank is nearest to `percent`; minus infinity if there are none. */
  findPercentile(percent: number): this {
    this.found = 0;
    if (this.count === 0) return this;
    const { counts } = this;
    let bin = this.firstBin();
    let count = 0;
    for (let i = bin; i < BIN_COUNT; i++) count += counts[i];
    for (let below = Math.max(0, Math.round((count * percent) / 100) - 1); below >= counts[bin]; bin++)
      below -= counts[bin];
    this.found = this.powers[bin] / counts[bin];
    return this;
  }

  private binOfFound(): number {
    const lufs = 10 * Math.log10(this.found) + OFFSET_LU;
    return Math.min(BIN_COUNT - 1, Math.floor((lufs - LOWEST_LUFS) * BINS_PER_LU));
  }

  private firstBin(): number {
    const gate = (this.power / this.count) * 10 ** (-this.gateLu / 10);
    this.found = gate;
    const bin = this.binOfFound();
    if (bin < 0) return 0;
    return this.powers[bin] >= gate * this.counts[bin] ? bin : Math.min(bin + 1, BIN_COUNT - 1);
  }
}
