/** The part of `Blob` that reading takes. */
export interface ByteSource {
  readonly size: number;
  slice(start: number, end: number): { arrayBuffer(): Promise<ArrayBuffer> };
}

export type Bytes = Uint8Array<ArrayBuffer>;

/** Fewer bytes come back where the file ends. */
export async function readBytes(file: ByteSource, start: number, length: number): Promise<Bytes> {
  const end = Math.min(file.size, start + length);
  return start < end ? new Uint8Array(await file.slice(start, end).arrayBuffer()) : new Uint8Array();
}

export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

export function ascii(bytes: Uint8Array, start: number, length: number): string {
  return String.fromCharCode(...bytes.subarray(start, start + length));
}

/** Joins bytes, and text as UTF-8. */
export function joinBytes(parts: readonly (Uint8Array | string)[]): Bytes {
  const arrays = parts.map((part) => (typeof part === 'string' ? new TextEncoder().encode(part) : part));
  const joined = new Uint8Array(arrays.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const array of arrays) {
    joined.set(array, at);
    at += array.length;
  }
  return joined;
}

/** An unsigned number as `length` bytes. */
export function littleEndian(value: number, length: number): Bytes {
  return Uint8Array.from({ length }, (_, i) => Math.floor(value / 256 ** i) % 256);
}

export const bigEndian = (value: number, length: number): Bytes => littleEndian(value, length).reverse();

export function readBigEndian(bytes: Uint8Array, start: number, length: number): number {
  let value = 0;
  for (let i = start; i < start + length; i++) value = value * 256 + bytes[i];
  return value;
}

/** Serves many small reads that lie close together from few large ones. */
export class BufferedReader {
  private start = 0;
  private bytes: Bytes = new Uint8Array();

  constructor(
    readonly file: ByteSource,
    private readonly bufferBytes = 2 ** 18,
  ) {}

  /** Fewer bytes come back where the file ends. They stay valid. */
  async read(start: number, length: number): Promise<Bytes> {
    const end = Math.min(start + length, this.file.size);
    if (start < this.start || end > this.start + this.bytes.length) {
      this.bytes = await readBytes(this.file, start, Math.max(length, this.bufferBytes));
      this.start = start;
    }
    return this.bytes.subarray(start - this.start, start - this.start + length);
  }
}
