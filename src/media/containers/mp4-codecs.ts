import { joinBytes } from '../bytes';
import type { CodecSetup } from '../codecs/open-codec';
import type { Box } from './mp4-boxes';

/** The fixed fields of a sound description, by its QuickTime version. */
const ENTRY_BYTES = [28, 44, 64];
const AAC_TYPES = [0x40, 0x66, 0x67, 0x68];
const MP3_TYPES = [0x69, 0x6b];

/** Reads a sample description (stsd). */
export function codecSetupOf(descriptions: Box): CodecSetup {
  const [entry] = descriptions.children(8);
  if (!entry) throw new RangeError('No description.');
  const boxes = entry
    .children(ENTRY_BYTES[entry.bytes[9]])
    .flatMap((box) => (box.type === 'wave' ? box.children() : box));
  const body = (type: string): Uint8Array => boxes.find((box) => box.type === type)?.bytes ?? new Uint8Array();
  switch (entry.type) {
    case 'mp4a':
      return readElementaryStream(body('esds'));
    case '.mp3':
      return { id: 'mp3', headers: [] };
    case 'alac':
      return { id: 'alac', headers: [body('alac').subarray(4)] };
    case 'fLaC':
      return { id: 'flac', headers: [body('dfLa').subarray(8)] };
    case 'Opus':
      return { id: 'opus', headers: [toOpusHead(body('dOps'))] };
    case 'drms':
    case 'enca':
    case 'aavd':
      throw new Error('It is copy-protected, so only the shop’s own player can play it.');
    default:
      throw new Error(`Its audio is coded as "${entry.type}", which is not supported.`);
  }
}

/** The descriptors of ISO 14496-1 lie one inside the other: stream, decoder, and the decoder's own header. */
function readElementaryStream(bytes: Uint8Array): CodecSetup {
  let at = 4;
  const enter = (tag: number): number => {
    if (bytes[at++] !== tag) throw new RangeError('No descriptor.');
    let length = 0;
    do length = (length << 7) | (bytes[at] & 0x7f);
    while (bytes[at++] & 0x80);
    return length;
  };
  enter(3);
  const flags = bytes[at + 2];
  at += flags & 0x80 ? 5 : 3;
  if (flags & 0x40) at += 1 + bytes[at];
  if (flags & 0x20) at += 2;
  enter(4);
  const type = bytes[at];
  if (MP3_TYPES.includes(type)) return { id: 'mp3', headers: [] };
  if (!AAC_TYPES.includes(type)) throw new Error(`Its audio is of MPEG-4 type ${type}, which is not supported.`);
  at += 13;
  const length = enter(5);
  return { id: 'aac', headers: [bytes.subarray(at, at + length)] };
}

/** The same fields as in Ogg, but with the highest byte first. */
function toOpusHead(box: Uint8Array): Uint8Array {
  const swapped = (start: number, end: number): Uint8Array => box.slice(start, end).reverse();
  return joinBytes(['OpusHead', box.subarray(0, 2), swapped(2, 4), swapped(4, 8), swapped(8, 10), box.subarray(10)]);
}
