import { CUT_SHORT, type Track } from '../audio-file';
import { ascii, type ByteSource, readBigEndian, readBytes } from '../bytes';
import { type CodecId, type CodecSetup, type DecodeOptions, openCodec, PROBE_PACKETS } from '../codecs/open-codec';
import { BROKEN, elementsOf, readVarInt } from './ebml';
import { PacketTable } from './packet-table';

const ID = {
  segment: 0x1853_8067,
  tracks: 0x1654_ae6b,
  trackEntry: 0xae,
  trackNumber: 0xd7,
  codecId: 0x86,
  codecPrivate: 0x63a2,
  codecDelay: 0x56aa,
  contentEncodings: 0x6d80,
  cluster: 0x1f43_b675,
  blockGroup: 0xa0,
  block: 0xa1,
  simpleBlock: 0xa3,
  discardPadding: 0x75a2,
};
const CODECS = new Map<string, CodecId>([
  ['A_OPUS', 'opus'],
  ['A_VORBIS', 'vorbis'],
  ['A_AAC', 'aac'],
  ['A_FLAC', 'flac'],
  ['A_ALAC', 'alac'],
  ['A_MPEG/L3', 'mp3'],
]);
const LACING = { none: 0, xiph: 1, fixed: 2 };

const toNumber = (bytes: Uint8Array = new Uint8Array()): number => readBigEndian(bytes, 0, bytes.length);

/** Plays the first audio track of a WebM or Matroska file. Its times are rounded, so the packets are counted. */
export async function openTrack(file: ByteSource, start: number, options: DecodeOptions): Promise<Track> {
  const { setup, trackNumber, delayNs } = await readAudioTrack(file, start);
  let paddingNs = 0;
  let isCut = false;

  async function* packets(): AsyncGenerator<{ offset: number; data: Uint8Array }> {
    let isOurBlock = false;
    for await (const element of elementsOf(file, start, [ID.segment, ID.cluster, ID.blockGroup])) {
      isCut = element.id === BROKEN;
      if (element.id === ID.discardPadding && isOurBlock) paddingNs = positiveOrZero(await element.read());
      if (element.id !== ID.block && element.id !== ID.simpleBlock) continue;
      const block = await element.read();
      const { value, length } = readVarInt(block, 0);
      isOurBlock = value === trackNumber;
      if (!isOurBlock) continue;
      paddingNs = 0;
      for (const data of unlace(block.subarray(length + 3), (block[length + 2] >> 1) & 3)) {
        yield { offset: element.start + data.byteOffset - block.byteOffset, data };
      }
    }
  }

  const firstPackets: Uint8Array[] = [];
  for await (const { data } of packets()) if (firstPackets.push(data) === PROBE_PACKETS) break;
  const codec = await openCodec(setup, firstPackets, options);
  const countFrames = codec.frameCounter();
  const table = new PacketTable(file);
  for await (const { offset, data } of packets()) table.add(offset, data.length, countFrames(data));

  const toFrames = (ns: number): number => Math.round((ns * codec.sampleRate) / 1e9);
  // The delay that is stated for Vorbis is its first packet, which counts as no frames here.
  const delay = codec.delayFrames ?? (setup.id === 'vorbis' ? 0 : toFrames(delayNs));
  const frames = table.duration - delay - toFrames(paddingNs);
  return table.toTrack(codec, { delay, frames, warnings: isCut ? [CUT_SHORT] : [] });
}

const positiveOrZero = (signed: Uint8Array): number => (signed[0] < 0x80 ? toNumber(signed) : 0);

async function readAudioTrack(file: ByteSource, start: number) {
  const entries: Map<number, Uint8Array>[] = [];
  const wanted = [ID.trackNumber, ID.codecId, ID.codecPrivate, ID.codecDelay, ID.contentEncodings];
  for await (const element of elementsOf(file, start, [ID.segment, ID.tracks, ID.trackEntry, ID.cluster])) {
    if (element.id === ID.cluster) break;
    if (element.id === BROKEN) throw new RangeError('No tracks.');
    if (element.id === ID.trackEntry) entries.push(new Map());
    if (wanted.includes(element.id))
      entries.at(-1)?.set(element.id, await readBytes(file, element.start, element.size));
  }
  const codecName = (entry: Map<number, Uint8Array>): string =>
    ascii(entry.get(ID.codecId) ?? new Uint8Array(), 0, 32).replaceAll('\0', '');
  const audio = entries.filter((entry) => codecName(entry).startsWith('A_'));
  if (audio.length === 0) throw new Error('It has no audio track.');
  const entry = audio.find((candidate) => CODECS.has(codecName(candidate))) ?? audio[0];
  const id = CODECS.get(codecName(entry));
  if (!id) throw new Error(`Its audio is coded as "${codecName(entry).slice(2)}", which is not supported.`);
  if (entry.has(ID.contentEncodings)) throw new Error('Its audio is encrypted or packed, which is not supported.');

  const header = entry.get(ID.codecPrivate) ?? new Uint8Array();
  const headers = id === 'vorbis' ? unlace(header, LACING.xiph) : [id === 'flac' ? header.subarray(8) : header];
  const setup: CodecSetup = { id, headers };
  return { setup, trackNumber: toNumber(entry.get(ID.trackNumber)), delayNs: toNumber(entry.get(ID.codecDelay)) };
}

/** Splits a block that holds several packets. The size of the last is what remains. */
function unlace(bytes: Uint8Array, lacing: number): Uint8Array[] {
  if (lacing === LACING.none) return [bytes];
  const sizes: number[] = [];
  let at = 1;
  for (let i = 0; i < bytes[0]; i++) {
    if (lacing === LACING.fixed) sizes.push(Math.floor((bytes.length - 1) / (bytes[0] + 1)));
    else if (lacing === LACING.xiph) {
      sizes.push(0);
      do sizes[i] += bytes[at];
      while (bytes[at++] === 255);
    } else {
      const { value, length } = readVarInt(bytes, at);
      sizes.push(i === 0 ? value : sizes[i - 1] + value - (2 ** (7 * length - 1) - 1));
      at += length;
    }
  }
  return [...sizes, bytes.length].map((size) => {
    at += size;
    return bytes.subarray(at - size, at);
  });
}
