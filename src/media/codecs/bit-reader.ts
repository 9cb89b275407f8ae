/** Reads bits, highest first. Throws a `RangeError` at the end of the data. */
export class BitReader {
  /** In bits. */
  position = 0;

  constructor(private readonly bytes: Uint8Array) {}

  /** The next 32 bits as a signed integer, with zeros for those beyond the end. */
  peek(): number {
    const { bytes } = this;
    const at = this.position >>> 3;
    const used = this.position & 7;
    if (at + 5 > bytes.length) return this.peekAtEnd(at, used);
    const word = (bytes[at] << 24) | (bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3];
    return (word << used) | (bytes[at + 4] >>> (8 - used));
  }

  skip(bits: number): void {
    this.position += bits;
    if (this.position > 8 * this.bytes.length) throw new RangeError('The data ends too early.');
  }

  /** Up to 32 bits. */
  unsigned(bits: number): number {
    const value = bits === 0 ? 0 : this.peek() >>> (32 - bits);
    this.skip(bits);
    return value;
  }

  /** Up to 33 bits, which the difference of two 32-bit channels takes. */
  signed(bits: number): number {
    if (bits > 32) return 2 * this.signed(32) + this.unsigned(1);
    const value = bits === 0 ? 0 : this.peek() >> (32 - bits);
    this.skip(bits);
    return value;
  }

  /** Counts the zeros before the next one, and passes that too. */
  unary(): number {
    for (let count = 0; ; count += 32) {
      const zeros = Math.clz32(this.peek());
      this.skip(Math.min(32, zeros + 1));
      if (zeros < 32) return count + zeros;
    }
  }

  alignToByte(): void {
    this.skip(-this.position & 7);
  }

  private peekAtEnd(at: number, used: number): number {
    let word = 0;
    for (let i = at; i < at + 4; i++) word = (word << 8) | (i < this.bytes.length ? this.bytes[i] : 0);
    return word << used;
  }
}

/** Runs a parser, and gives undefined if it finds its data damaged. */
export function unlessDamaged<Result>(parse: () => Result): Result | undefined {
  try {
    return parse();
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
