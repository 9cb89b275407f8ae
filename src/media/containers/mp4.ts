import { CUT_SHORT, type Track } from '../audio-file';
import { ascii, type ByteSource, readBytes } from '../bytes';
import { type DecodeOptions, openCodec } from '../codecs/open-codec';
import { findItunesGapless, type Gapless } from './itunes-gapless';
import { Box, topLevelBoxes } from './mp4-boxes';
import { codecSetupOf } from './mp4-codecs';
import { type AddPacket, addFragmentPackets, addListedPackets } from './mp4-samples';
import { PacketTable } from './packet-table';

const MAX_INDEX_BYTES = 2 ** 28;
/** Two days of AAC. It stops a damaged index from filling the memory. */
const MAX_PACKETS = 2 ** 23;

/** Plays the first audio track of an MP4, M4A or QuickTime file. */
export async function openTrack(file: ByteSource, start: number, options: DecodeOptions): Promise<Track> {
  let movie: Box | undefined;
  const fragments: { box: Box; offset: number }[] = [];
  let isCut = false;
  for await (const { type, offset, bodyStart, end } of topLevelBoxes(file, start)) {
    if (type !== 'moov' && type !== 'moof') continue;
    isCut = end > file.size || end - offset > MAX_INDEX_BYTES;
    if (isCut) break;
    const box = new Box(type, await readBytes(file, bodyStart, end - bodyStart));
    if (type === 'moov') movie ??= box;
    else fragments.push({ box, offset });
  }
  if (!movie) throw new Error('It is cut short or unfinished: its index (the moov box) is missing.');
  const track = movie.all('trak').find((box) => ascii(box.get('mdia/hdlr').bytes, 8, 4) === 'soun');
  if (!track) throw new Error('It has no audio track.');
  const samples = track.get('mdia/minf/stbl');
  const setup = codecSetupOf(samples.get('stsd'));

  const table = new PacketTable(file);
  const add: AddPacket = (offset, size, duration) => {
    const isPresent = offset >= 0 && size >= 0 && offset + size <= file.size && table.count < MAX_PACKETS;
    if (isPresent) table.add(offset, size, duration);
    else isCut = true;
    return isPresent;
  };
  addListedPackets(samples, add);
  const trackId = fieldAfterDates(track.get('tkhd'));
  for (const { box, offset } of fragments) addFragmentPackets(movie, trackId, box, offset, add);

  const codec = await openCodec(setup, await table.firstPackets(), options);
  const timescale = fieldAfterDates(track.get('mdia/mdhd'));
  if (timescale === 0) throw new RangeError('No timescale.');
  const framesPerTick = codec.sampleRate / timescale;
  const edit = readEdit(track, timescale / fieldAfterDates(movie.get('mvhd')), table.duration);
  // Converters copy the iTunes comment from their source, so it counts only where the edit list does not contradict it.
  const comment = setup.id === 'aac' ? findItunesGapless(movie.find('udta')?.bytes ?? new Uint8Array()) : undefined;
  const gapless = comment && (!edit?.delay || edit.delay === comment.delay) ? comment : edit;
  const delay = gapless ? Math.round(gapless.delay * framesPerTick) : (codec.delayFrames ?? 0);
  const available = table.duration * framesPerTick - delay;
  const frames = Math.round(gapless ? Math.min(available, gapless.length * framesPerTick) : available);
  return table.toTrack(codec, { delay, frames, warnings: isCut ? [CUT_SHORT] : [], framesPerTick });
}

/** The timescale in the header of a movie or of media, and the id in that of a track. */
const fieldAfterDates = (header: Box): number => header.uint32(header.isWide ? 20 : 12);

/** The stretch of the media that the edit list plays, if it is a single one. */
function readEdit(track: Box, ticksPerMovieTick: number, mediaDuration: number): Gapless | undefined {
  const list = track.find('edts/elst');
  if (!list) return undefined;
  const fieldBytes = list.isWide ? 8 : 4;
  const edits: Gapless[] = [];
  for (let i = 0, at = 8; i < list.uint32(4); i++, at += 2 * fieldBytes + 4) {
    const length = (list.isWide ? list.integer(at, true) : list.uint32(at)) * ticksPerMovieTick;
    const delay = list.integer(at + fieldBytes, list.isWide);
    if (delay >= 0) edits.push({ delay, length });
  }
  if (edits.length === 0) return undefined;
  const [{ delay, length }] = edits;
  // The movie's clock is often in milliseconds. Where the packets agree with it that closely, they are more exact.
  const rest = mediaDuration - delay;
  return { delay, length: edits.length > 1 || length === 0 || rest - length < ticksPerMovieTick ? rest : length };
}
