/** Seeded noise (xorshift32), so that the same input always renders to the same output. */
export class Random {
  // In a typed array because a 32-bit integer in a field may be boxed, which allocates.
  private readonly state = new Int32Array(1);

  constructor(seed: number) {
    this.state[0] = Math.imul(seed + 1, 0x9e3779b1) || 1;
  }

  /** Uniform from -1 up to 1. */
  next(): number {
    let x = this.state[0];
    x ^= x << 13;
    x ^= x >>> 17;
    x ^= x << 5;
    this.state[0] = x;
    return x / 2 ** 31;
  }
}
