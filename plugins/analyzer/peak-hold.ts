/** Levels in decibels that rise at once, stay for a while, and then fall steadily. */
export class PeakHold {
  readonly levelsDb: Float32Array;
  /** How long ago each level was last reached. */
  private readonly ages: Float32Array;

  constructor(
    count: number,
    private readonly holdSeconds: number,
    private readonly fallDbPerSecond = 20,
  ) {
    this.levelsDb = new Float32Array(count).fill(-Infinity);
    this.ages = new Float32Array(count);
  }

  /** Takes the highest levels of the last `seconds`. */
  update(latestDb: ArrayLike<number>, seconds: number): void {
    const { levelsDb, ages } = this;
    for (let i = 0; i < levelsDb.length; i++) {
      ages[i] += seconds;
      levelsDb[i] -= this.fallDbPerSecond * Math.max(0, Math.min(seconds, ages[i] - this.holdSeconds));
      if (latestDb[i] < levelsDb[i]) continue;
      levelsDb[i] = latestDb[i];
      ages[i] = 0;
    }
  }
}
