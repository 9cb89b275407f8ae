import { ascii, BufferedReader, type ByteSource, type Bytes, joinBytes, littleEndian, viewOf } from '../bytes';

export interface Chunk {
  readonly id: string;
  /** Of the body. */
  readonly start: number;
  readonly size: number;
}

const FORM_HEADER_BYTES = 12;

export const isChunkId = (id: string): boolean => /^[\x20-\x7e]{4}$/.test(id);

export function riffChunk(id: string, ...parts: readonly (Uint8Array | string)[]): Bytes {
  const body = joinBytes(parts);
  return joinBytes([id, littleEndian(body.length, 4), body, new Uint8Array(body.length % 2)]);
}

/** The chunks of a WAV or AIFF file, up to its end or to the first thing that is not a chunk. */
export async function* chunksOf(file: ByteSource, start: number, isLittleEndian: boolean): AsyncGenerator<Chunk> {
  const reader = new BufferedReader(file, 4096);
  for (let at = start + FORM_HEADER_BYTES; at + 8 <= file.size; ) {
    const header = await reader.read(at, 8);
    const chunk = { id: ascii(header, 0, 4), start: at + 8, size: viewOf(header).getUint32(4, isLittleEndian) };
    if (!isChunkId(chunk.id)) return;
    yield chunk;
    at = chunk.start + chunk.size;
    // An odd size is followed by a pad byte, which some writers forget.
    if (chunk.size % 2 === 1 && !isChunkId(ascii(await reader.read(at, 4), 0, 4))) at++;
  }
}

/** A program that writes into a pipe states a huge size for the audio, which it may cut down to whole frames. */
export const isNear = (size: number, placeholder: number): boolean => size <= placeholder && size > placeholder - 64;
