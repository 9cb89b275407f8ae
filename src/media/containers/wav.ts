import type { Track } from '../audio-file';
import { ascii, type ByteSource, readBytes, viewOf } from '../bytes';
import { type PcmLayout, pcmTrack } from '../codecs/pcm';
import { checkFormat } from '../exact-file';
import { type Chunk, chunksOf, isChunkId, isNear } from './chunks';

const INTEGER = 1;
const FLOAT = 3;
const EXTENSIBLE = 0xfffe;
const UNKNOWN_SIZE = 0xffff_ffff;
/** What sox, LAME and arecord state in its place. */
const PLACEHOLDERS = [0x7fff_f000, 0x8000_0000];
const OTHER_CODINGS: Readonly<Record<number, string>> = {
  2: 'ADPCM',
  6: 'A-law',
  7: 'µ-law',
  17: 'ADPCM',
  49: 'GSM',
  85: 'MP3',
};

/** Reads RIFF, RIFX, RF64 and BW64. */
export async function openTrack(file: ByteSource, start: number): Promise<Track> {
  const isLittleEndian = ascii(await readBytes(file, start, 4), 0, 4) !== 'RIFX';
  let layout: PcmLayout | undefined;
  let data: Chunk | undefined;
  let largeSize: number | undefined;
  for await (const chunk of chunksOf(file, start, isLittleEndian)) {
    const body = async (): Promise<DataView> => viewOf(await readBytes(file, chunk.start, Math.min(chunk.size, 40)));
    if (chunk.id === 'fmt ') layout = readLayout(await body(), isLittleEndian);
    if (chunk.id === 'ds64') largeSize = Number((await body()).getBigUint64(8, true));
    if (chunk.id === 'data') data = chunk;
    if (layout && data) break;
  }
  if (!layout || !data) throw new Error(`It is damaged or cut short: it has no ${layout ? 'data' : 'fmt'} chunk.`);

  // A writer that could not go back to the header, or never finished, leaves a placeholder for the size.
  const stated = data.size;
  const isUnknown = stated === UNKNOWN_SIZE || PLACEHOLDERS.some((placeholder) => isNear(stated, placeholder));
  const size = isUnknown ? (largeSize ?? 0) : stated;
  const isEmpty = isChunkId(ascii(await readBytes(file, data.start, 4), 0, 4)) && file.size - data.start < 4096;
  return pcmTrack(file, 'WAV', layout, data.start, size > 0 || isEmpty ? size : file.size - data.start);
}

function readLayout(format: DataView, isLittleEndian: boolean): PcmLayout {
  const word = (at: number): number => format.getUint16(at, isLittleEndian);
  const code = word(0) === EXTENSIBLE ? word(24) : word(0);
  if (code !== INTEGER && code !== FLOAT) {
    throw new Error(`It is a WAV file coded as ${OTHER_CODINGS[code] ?? `format ${code}`}; only PCM is supported.`);
  }
  const shape = { channelCount: word(2), sampleRate: format.getUint32(4, isLittleEndian) };
  checkFormat(shape);
  // Samples may sit in more bytes than their bits need, which only the frame size shows.
  const bytesPerSample = Math.max(Math.ceil(word(14) / 8), Math.floor(word(12) / shape.channelCount));
  const coding = code === FLOAT ? 'float' : bytesPerSample === 1 ? 'unsigned' : 'signed';
  return { ...shape, coding, bytesPerSample, isLittleEndian };
}
