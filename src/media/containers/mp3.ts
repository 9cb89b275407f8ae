import { CUT_SHORT, NOT_AUDIO, PARTS_SKIPPED, type Track } from '../audio-file';
import { ascii, type ByteSource, readBigEndian, readBytes } from '../bytes';
import { mp3Codec } from '../codecs/mp3';
import { MP3_DECODER_DELAY, type MpegHeader, readMpegHeader } from '../codecs/mpeg-header';
import { scanFrames } from './frame-scan';
import { findItunesGapless, type Gapless } from './itunes-gapless';
import { PacketTable } from './packet-table';

/** What an encoder left in a first frame that holds no audio. */
interface InfoFrame {
  readonly packets?: number;
  readonly delay?: number;
  readonly padding?: number;
}

const MAX_TAG_SEARCH_BYTES = 2 ** 20;

/** Counts the frames, as headers are often absent or wrong about the length. */
export async function openTrack(file: ByteSource, start: number): Promise<Track> {
  const offsets: number[] = [];
  const sizes: number[] = [];
  const { first, hasGap, endsInFrame } = await scanFrames(file, start, readMpegHeader, (offset, { bytes }) => {
    offsets.push(offset);
    sizes.push(bytes);
  });
  if (!first) throw new Error(start > 0 ? 'It is damaged or cut short: no audio follows its tag.' : NOT_AUDIO);
  const firstPacket = await readBytes(file, offsets[0], first.bytes);
  const info = readInfoFrame(firstPacket, first);
  const table = new PacketTable(file);
  for (let i = info ? 1 : 0; i < offsets.length; i++) table.add(offsets[i], sizes[i], first.frames);

  const lacksPackets = table.count < (info?.packets ?? 0) - 1;
  const warnings = hasGap ? [PARTS_SKIPPED] : lacksPackets || endsInFrame ? [CUT_SHORT] : [];
  const gapless =
    lameGapless(info, table.count, first.frames) ??
    itunesGapless(await readBytes(file, 0, Math.min(start, MAX_TAG_SEARCH_BYTES)), table.duration);
  const delay = gapless ? gapless.delay + MP3_DECODER_DELAY : 0;
  const frames = Math.min(table.duration - delay, gapless?.length ?? table.duration);
  return table.toTrack(mp3Codec(firstPacket), { delay, frames, warnings });
}

function lameGapless(info: InfoFrame | undefined, packets: number, packetFrames: number): Gapless | undefined {
  if (info?.delay === undefined) return undefined;
  // The padding is that of the file as it was encoded, and not of one that was cut or joined since.
  const padding = Math.abs(packets - (info.packets ?? packets)) <= 1 ? (info.padding ?? 0) : 0;
  return { delay: info.delay, length: packets * packetFrames - info.delay - padding };
}

/** Converters copy this comment from their source, so it counts only if it fits the audio. */
function itunesGapless(tag: Uint8Array, decodedFrames: number): Gapless | undefined {
  const gapless = findItunesGapless(tag);
  const fits = gapless && gapless.delay < 2048 && Math.abs(decodedFrames - gapless.length) < 8192;
  return fits ? gapless : undefined;
}

function readInfoFrame(frame: Uint8Array, { tagOffset }: MpegHeader): InfoFrame | undefined {
  if (ascii(frame, 36, 4) === 'VBRI') return {};
  if (!/^(Xing|Info)$/.test(ascii(frame, tagOffset, 4))) return undefined;
  const flags = frame[tagOffset + 7];
  const packets = flags & 1 ? readBigEndian(frame, tagOffset + 8, 4) : undefined;
  // The packet count, byte count, seek table and quality are each there if their flag is set.
  const lame = [4, 4, 100, 4].reduce((at, bytes, bit) => at + ((flags >> bit) & 1) * bytes, tagOffset + 8);
  if (lame + 24 > frame.length || !/^\w[\w.]{3}/.test(ascii(frame, lame, 4))) return { packets };
  const trim = readBigEndian(frame, lame + 21, 3);
  return { packets, delay: trim >> 12, padding: trim & 0xfff };
}
