import type { Track } from '../audio-file';
import { ascii, type ByteSource, readBytes, viewOf } from '../bytes';
import { type PcmLayout, pcmTrack } from '../codecs/pcm';
import { type Chunk, chunksOf, isNear } from './chunks';

const SOX_PLACEHOLDER = 0x7f00_0000;

/** The uncompressed types of AIFF-C, and how each differs from plain AIFF. */
const SAMPLE_TYPES = new Map<string, Partial<PcmLayout>>([
  ['none', {}],
  ['twos', {}],
  ['in24', { bytesPerSample: 3 }],
  ['in32', { bytesPerSample: 4 }],
  ['sowt', { isLittleEndian: true }],
  ['raw ', { coding: 'unsigned' }],
  ['fl32', { coding: 'float', bytesPerSample: 4 }],
  ['fl64', { coding: 'float', bytesPerSample: 8 }],
]);

export async function openTrack(file: ByteSource, start: number): Promise<Track> {
  let common: Uint8Array | undefined;
  let sound: Chunk | undefined;
  for await (const chunk of chunksOf(file, start, false)) {
    if (chunk.id === 'COMM') common = await readBytes(file, chunk.start, Math.min(chunk.size, 22));
    if (chunk.id === 'SSND') sound = chunk;
    if (common && sound) break;
  }
  if (!common || !sound) throw new Error(`It is damaged or cut short: it has no ${common ? 'SSND' : 'COMM'} chunk.`);

  const view = viewOf(common);
  const type = ascii(common, 18, 4).toLowerCase() || 'none';
  if (!SAMPLE_TYPES.has(type)) throw new Error(`It is an AIFF file coded as "${type}"; only PCM is supported.`);
  const layout: PcmLayout = {
    channelCount: view.getUint16(0),
    // An 80-bit float, of whose mantissa the upper half is plenty.
    sampleRate: Math.round(view.getUint32(10) * 2 ** (view.getUint16(8) - 16_383 - 31)),
    bytesPerSample: Math.ceil(view.getUint16(6) / 8),
    coding: 'signed',
    isLittleEndian: false,
    ...SAMPLE_TYPES.get(type),
  };
  const dataStart = sound.start + 8 + viewOf(await readBytes(file, sound.start, 4)).getUint32(0);
  const statedBytes = view.getUint32(2) * layout.channelCount * layout.bytesPerSample;
  if (isNear(statedBytes, SOX_PLACEHOLDER)) return pcmTrack(file, 'AIFF', layout, dataStart, file.size - dataStart);
  // Written to a pipe by ffmpeg, a file states neither its frames nor the size of its sound.
  const dataEnd = sound.size > 0 ? sound.start + sound.size : file.size;
  return pcmTrack(file, 'AIFF', layout, dataStart, statedBytes || dataEnd - dataStart);
}
