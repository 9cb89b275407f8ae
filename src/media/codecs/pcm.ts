import { type AudioFormat, CUT_SHORT, type Piece, type Track } from '../audio-file';
import { type ByteSource, readBytes, viewOf } from '../bytes';

export interface PcmLayout extends AudioFormat {
  readonly coding: 'signed' | 'unsigned' | 'float';
  readonly bytesPerSample: number;
  readonly isLittleEndian: boolean;
}

type SampleReader = (view: DataView, at: number, isLittleEndian: boolean) => number;

const SAMPLE_READERS: Readonly<Record<string, SampleReader>> = {
  unsigned8: (view, at) => (view.getUint8(at) - 128) / 2 ** 7,
  signed8: (view, at) => view.getInt8(at) / 2 ** 7,
  signed16: (view, at, little) => view.getInt16(at, little) / 2 ** 15,
  signed24: (view, at, little) =>
    ((view.getInt16(little ? at + 1 : at, little) << 8) | view.getUint8(little ? at : at + 2)) / 2 ** 23,
  signed32: (view, at, little) => view.getInt32(at, little) / 2 ** 31,
  float32: (view, at, little) => view.getFloat32(at, little),
  float64: (view, at, little) => view.getFloat64(at, little),
};

const PIECE_FRAMES = 16_384;

/** Makes a function that turns the whole frames in some interleaved bytes into channels. */
export function pcmDecoder(layout: PcmLayout): (bytes: Uint8Array) => Float32Array[] {
  const { channelCount, coding, bytesPerSample, isLittleEndian } = layout;
  const readSample = SAMPLE_READERS[`${coding}${8 * bytesPerSample}`];
  if (!readSample) throw new Error(`Its samples are ${8 * bytesPerSample}-bit ${coding}, which is not supported.`);
  const frameBytes = bytesPerSample * channelCount;

  function deinterleave(view: DataView, channel: number): Float32Array {
    const samples = new Float32Array(Math.floor(view.byteLength / frameBytes));
    for (let i = 0, at = channel * bytesPerSample, { length } = samples; i < length; i++, at += frameBytes) {
      samples[i] = readSample(view, at, isLittleEndian);
    }
    return samples;
  }
  return (bytes) => Array.from({ length: channelCount }, (_, channel) => deinterleave(viewOf(bytes), channel));
}

/** Interleaved samples that lie in one stretch of a file. `dataBytes` is what the header promises. */
export function pcmTrack(
  file: ByteSource,
  formatName: string,
  layout: PcmLayout,
  dataStart: number,
  dataBytes: number,
): Track {
  const { sampleRate, channelCount, bytesPerSample } = layout;
  const toChannels = pcmDecoder(layout);
  const frameBytes = bytesPerSample * channelCount;
  const frames = Math.floor(Math.min(dataBytes, file.size - dataStart) / frameBytes);

  async function* decode(fromFrame: number): AsyncGenerator<Piece> {
    for (let frame = fromFrame; frame < frames; frame += PIECE_FRAMES) {
      const bytes = await readBytes(file, dataStart + frame * frameBytes, PIECE_FRAMES * frameBytes);
      yield { frame, channels: toChannels(bytes) };
    }
  }

  const warnings = frames < Math.floor(dataBytes / frameBytes) ? [CUT_SHORT] : [];
  return { formatName, bitsPerSample: 8 * bytesPerSample, sampleRate, channelCount, frames, warnings, decode };
}
