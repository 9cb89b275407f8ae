/**
 * Adds up the time that some work takes. A worklet's only clock counts whole milliseconds, so a single reading is 0 or 1,
 * and only the sum over many blocks is the time.
 */
export class LoadMeter {
  /** Milliseconds of work, and the frames that they were for. */
  private readonly totals = new Float64Array(2);

  start(): void {
    this.totals[0] -= Date.now();
  }

  stop(frames: number): void {
    this.totals[0] += Date.now();
    this.totals[1] += frames;
  }

  /** Writes both totals since the last call, and returns how many numbers that is. */
  drain(out: Float32Array, at = 0): number {
    out.set(this.totals, at);
    this.totals.fill(0);
    return this.totals.length;
  }
}
