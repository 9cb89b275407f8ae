import { ascii, BufferedReader, type ByteSource } from '../bytes';
import { id3Bytes } from '../sniff';

interface Header {
  readonly bytes: number;
  readonly sampleRate: number;
}

export interface Scan<H> {
  /** Undefined if there are no frames. */
  readonly first?: H;
  /** Something that is neither a frame nor a tag lies between two frames. */
  readonly hasGap: boolean;
  readonly endsInFrame: boolean;
}

const WINDOW_BYTES = 2 ** 20;
/** Random bytes often look like one header, and hardly ever like this many in a row. */
const CONFIRMING_HEADERS = 4;
const LOOK_AHEAD_BYTES = CONFIRMING_HEADERS * 8192;
const MAX_LEADING_JUNK = 2 ** 18;

/** Walks over a stream of frames that have no container around them, as in MP3 and ADTS files. */
export async function scanFrames<H extends Header>(
  file: ByteSource,
  start: number,
  readHeader: (bytes: Uint8Array, at: number) => H | undefined,
  onFrame: (offset: number, header: H) => void,
): Promise<Scan<H>> {
  const reader = new BufferedReader(file, WINDOW_BYTES);
  let first: H | undefined;
  let isInStep = false;
  let hasSkipped = false;
  let hasGap = false;

  function startsRun(bytes: Uint8Array, from: number, sampleRate: number): boolean {
    for (let count = 0, at = from; count < CONFIRMING_HEADERS; count++) {
      const header = readHeader(bytes, at);
      if (header?.sampleRate !== sampleRate) return count > 1 && at >= bytes.length - 128;
      at += header.bytes;
    }
    return true;
  }

  for (let offset = start; offset < file.size && (first || offset - start < MAX_LEADING_JUNK); ) {
    const bytes = await reader.read(offset, WINDOW_BYTES);
    const end = bytes.length < WINDOW_BYTES ? bytes.length : WINDOW_BYTES - LOOK_AHEAD_BYTES;
    let at = 0;
    while (at < end) {
      const header = readHeader(bytes, at);
      const sampleRate = (first ?? header)?.sampleRate;
      if (header && header.sampleRate === sampleRate && (isInStep || startsRun(bytes, at, sampleRate))) {
        if (at + header.bytes > bytes.length) return { first, hasGap, endsInFrame: true };
        hasGap ||= hasSkipped && first !== undefined;
        hasSkipped = false;
        isInStep = true;
        first ??= header;
        onFrame(offset + at, header);
        at += header.bytes;
      } else {
        const tagBytes: number = isInStep ? tagBytesAt(bytes.subarray(at)) : 0;
        isInStep = tagBytes > 0;
        hasSkipped ||= !isInStep;
        at += tagBytes || 1;
      }
    }
    offset += at;
  }
  return { first, hasGap, endsInFrame: false };
}

/** Files that were joined end to end have tags in the middle. */
function tagBytesAt(bytes: Uint8Array): number {
  return ascii(bytes, 0, 3) === 'TAG' ? 128 : id3Bytes(bytes);
}
