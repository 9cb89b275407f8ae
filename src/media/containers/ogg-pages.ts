import { ascii, BufferedReader, type ByteSource, joinBytes, viewOf } from '../bytes';
import { oggCrc } from '../crc';

export interface Page {
  readonly offset: number;
  readonly end: number;
  readonly serial: number;
  readonly sequence: number;
  /** Where the last packet that ends on this page ends, in frames. Negative if none does. */
  readonly granule: number;
  readonly isContinued: boolean;
  readonly isFirst: boolean;
  readonly isLast: boolean;
  readonly lacing: Uint8Array;
  readonly body: Uint8Array;
}

const HEADER_BYTES = 27;
const MAX_PAGE_BYTES = HEADER_BYTES + 255 + 255 * 255;
const CAPTURE_INITIAL = 'O'.charCodeAt(0);

/** The sound pages that start within these bytes. */
export async function* pagesOf(file: ByteSource, from: number, to: number): AsyncGenerator<Page> {
  const reader = new BufferedReader(file);
  for (let offset = from; offset < to; ) {
    const bytes = await reader.read(offset, MAX_PAGE_BYTES);
    const page = readPage(bytes, offset);
    if (page) yield page;
    const next = page ? page.end - offset : bytes.indexOf(CAPTURE_INITIAL, 1);
    offset += next > 0 ? next : MAX_PAGE_BYTES;
  }
}

function readPage(bytes: Uint8Array, offset: number): Page | undefined {
  if (bytes.length < HEADER_BYTES || ascii(bytes, 0, 5) !== 'OggS\0') return undefined;
  const view = viewOf(bytes);
  const bodyStart = HEADER_BYTES + bytes[26];
  const lacing = bytes.subarray(HEADER_BYTES, bodyStart);
  const size = lacing.reduce((sum, length) => sum + length, bodyStart);
  const crc = oggCrc(bytes.subarray(26, size), oggCrc(new Uint8Array(4), oggCrc(bytes.subarray(0, 22))));
  if (size > bytes.length || crc !== view.getUint32(22, true)) return undefined;
  return {
    offset,
    end: offset + size,
    granule: Number(view.getBigInt64(6, true)),
    serial: view.getUint32(14, true),
    sequence: view.getUint32(18, true),
    isContinued: (bytes[5] & 1) > 0,
    isFirst: (bytes[5] & 2) > 0,
    isLast: (bytes[5] & 4) > 0,
    lacing,
    body: bytes.subarray(bodyStart, size),
  };
}

/** For each page of one stream, the whole packets that end on it. */
export async function* packetsByPage(
  pages: AsyncIterable<Page>,
  serial: number,
): AsyncGenerator<{ page: Page; packets: Uint8Array[] }> {
  /** The parts of the packet so far, or undefined if its start was missed. */
  let parts: Uint8Array[] | undefined;
  let sequence = Number.NaN;
  for await (const page of pages) {
    if (page.serial !== serial) continue;
    if (!page.isContinued) parts = [];
    else if (page.sequence !== sequence + 1) parts = undefined;
    sequence = page.sequence;

    const packets: Uint8Array[] = [];
    let start = 0;
    let end = 0;
    for (const length of page.lacing) {
      end += length;
      if (length === 255) continue;
      const last = page.body.subarray(start, end);
      if (parts) packets.push(parts.length > 0 ? joinBytes([...parts, last]) : last);
      parts = [];
      start = end;
    }
    if (start < end) parts?.push(page.body.subarray(start));
    if (packets.length > 0) yield { page, packets };
  }
}
