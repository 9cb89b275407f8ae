/** Keeps the highest level that a detector reached between two readings, with the gain that it led to. */
export class DynamicsProbe {
  /** The level and the gain, as factors. A negative level means that no audio has passed. */
  private readonly loudest = Float32Array.of(-1, 1);

  /** Envelopes are smooth, so a block's last frame stands for all of it. */
  add(levels: Float32Array, gains: Float32Array, frames: number): void {
    if (levels[frames - 1] <= this.loudest[0]) return;
    this.loudest[0] = levels[frames - 1];
    this.loudest[1] = gains[frames - 1];
  }

  /** Writes the level and the gain from `out[offset]` on, and returns where they end. */
  drain(out: Float32Array, offset = 0): number {
    if (this.loudest[0] < 0) return offset;
    out.set(this.loudest, offset);
    this.loudest[0] = -1;
    return offset + 2;
  }
}
