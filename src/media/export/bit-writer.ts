import type { Bytes } from '../bytes';

/** Writes bits, highest first, into a buffer that the caller has made large enough. */
export class BitWriter {
  private readonly bytes: Bytes;
  private length = 0;
  private pending = 0;
  private pendingBits = 0;

  constructor(maxBytes: number) {
    this.bytes = new Uint8Array(maxBytes);
  }

  /** The whole bytes so far. */
  get written(): Bytes {
    return this.bytes.subarray(0, this.length);
  }

  /** The lowest `bits` of a 32-bit integer. */
  write(value: number, bits: number): void {
    if (bits > 24) {
      this.write(value >> 16, bits - 16);
      this.write(value, 16);
      return;
    }
    this.pending = (this.pending << bits) | (value & ((1 << bits) - 1));
    for (this.pendingBits += bits; this.pendingBits >= 8; this.pendingBits -= 8) {
      this.bytes[this.length++] = this.pending >> (this.pendingBits - 8);
    }
  }

  /** So many zeros, and a one. */
  unary(zeros: number): void {
    let left = zeros;
    for (; left >= 16; left -= 16) this.write(0, 16);
    this.write(1, left + 1);
  }

  alignToByte(): void {
    this.write(0, -this.pendingBits & 7);
  }
}
