/** The latest samples of a `StereoTap`, addressed by their number in the stream. Before the first, it is silent. */
export class RecentStereo {
  /** Frames so far. */
  end = 0;
  private readonly lefts: Float32Array;
  private readonly rights: Float32Array;
  private readonly mask: number;

  constructor(frames: number) {
    const size = 2 ** Math.ceil(Math.log2(frames));
    this.lefts = new Float32Array(size);
    this.rights = new Float32Array(size);
    this.mask = size - 1;
  }

  /** The oldest frame that is still kept. */
  get start(): number {
    return this.end - this.lefts.length;
  }

  push(measurement: Float32Array): void {
    const frames = measurement.length >> 1;
    for (let i = 0; i < frames; i++, this.end++) {
      this.lefts[this.end & this.mask] = measurement[i];
      this.rights[this.end & this.mask] = measurement[frames + i];
    }
  }

  left(frame: number): number {
    return this.lefts[frame & this.mask];
  }

  right(frame: number): number {
    return this.rights[frame & this.mask];
  }

  mid(frame: number): number {
    return (this.left(frame) + this.right(frame)) / 2;
  }

  /** Positive where the right channel is the higher. */
  side(frame: number): number {
    return (this.right(frame) - this.left(frame)) / 2;
  }
}
