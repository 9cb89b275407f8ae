import { BufferedReader, type ByteSource, readBigEndian } from '../bytes';

export interface Element {
  readonly id: number;
  /** Of the body. */
  readonly start: number;
  readonly size: number;
  read(): Promise<Uint8Array>;
}

/** A number whose first byte tells its length. */
export function readVarInt(bytes: Uint8Array, at: number): { value: number; length: number } {
  const length = Math.clz32(bytes[at]) - 23;
  if (length > 8 || at + length > bytes.length) return { value: Number.NaN, length };
  const value = (bytes[at] & (0xff >> length)) * 256 ** (length - 1) + readBigEndian(bytes, at + 1, length - 1);
  return { value, length };
}

/**
 * The elements of a file in order, going into those that `parents` names. The size of a parent is never used, as live
 * recordings leave it unknown. Where the file is cut or damaged, the last element has the id `BROKEN`.
 */
export async function* elementsOf(file: ByteSource, from: number, parents: readonly number[]): AsyncGenerator<Element> {
  const reader = new BufferedReader(file);
  for (let at = from; at < file.size; ) {
    const header = await reader.read(at, 12);
    const idLength = readVarInt(header, 0).length;
    const { value: size, length } = readVarInt(header, idLength);
    const id = readBigEndian(header, 0, idLength);
    const start = at + idLength + length;
    const isParent = parents.includes(id);
    const isWhole = idLength <= 4 && start + (isParent ? 0 : size) <= file.size;
    yield { id: isWhole ? id : BROKEN, start, size, read: () => reader.read(start, size) };
    if (!isWhole) return;
    at = isParent ? start : start + size;
  }
}

export const BROKEN = -1;
