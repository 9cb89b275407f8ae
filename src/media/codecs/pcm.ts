import { type AudioFormat, CUT_SHORT, type Piece, type Track } from '../audio-file';
import { type ByteSource, type Bytes, readBytes } from '../bytes';

export interface PcmLayout extends AudioFormat {
  readonly coding: 'signed' | 'unsigned' | 'float';
  readonly bytesPerSample: number;
  readonly isLittleEndian: boolean;
}

interface Coding {
  /** Takes whole little-endian samples, which start their buffer. */
  read(bytes: Bytes): ArrayLike<number>;
  readonly fullScale: number;
}

const CODINGS: Readonly<Record<string, Coding>> = {
  unsigned8: { read: (bytes) => new Int8Array(bytes.map((byte) => byte - 128).buffer), fullScale: 2 ** 7 },
  signed8: { read: ({ buffer }) => new Int8Array(buffer), fullScale: 2 ** 7 },
  signed16: { read: ({ buffer }) => new Int16Array(buffer), fullScale: 2 ** 15 },
  signed24: { read: readTriples, fullScale: 2 ** 31 },
  signed32: { read: ({ buffer }) => new Int32Array(buffer), fullScale: 2 ** 31 },
  float32: { read: ({ buffer }) => new Float32Array(buffer), fullScale: 1 },
  float64: { read: ({ buffer }) => new Float64Array(buffer), fullScale: 1 },
};

const PIECE_FRAMES = 16_384;

function readTriples(bytes: Bytes): Int32Array {
  const samples = new Int32Array(bytes.length / 3);
  for (let i = 0, at = 0, { length } = samples; i < length; i++, at += 3) {
    samples[i] = (bytes[at] << 8) | (bytes[at + 1] << 16) | (bytes[at + 2] << 24);
  }
  return samples;
}

function reverseEach(bytes: Bytes, size: number): void {
  for (let start = 0; start < bytes.length; start += size) {
    for (let low = start, high = start + size - 1; low < high; low++, high--) {
      const byte = bytes[low];
      bytes[low] = bytes[high];
      bytes[high] = byte;
    }
  }
}

function pick(samples: ArrayLike<number>, first: number, stride: number, scale: number): Float32Array {
  const channel = new Float32Array(samples.length / stride);
  for (let i = 0, at = first, { length } = channel; i < length; i++, at += stride) channel[i] = scale * samples[at];
  return channel;
}

/** Makes a function that turns the whole frames in some interleaved bytes into channels. */
export function pcmDecoder(layout: PcmLayout): (bytes: Uint8Array) => Float32Array[] {
  const { channelCount, bytesPerSample, isLittleEndian } = layout;
  const coding = CODINGS[`${layout.coding}${8 * bytesPerSample}`];
  if (!coding) throw new Error(`Its samples are ${8 * bytesPerSample}-bit ${layout.coding}, which is not supported.`);
  return (bytes) => {
    const whole = new Uint8Array(bytes.subarray(0, bytes.length - (bytes.length % (bytesPerSample * channelCount))));
    if (!isLittleEndian) reverseEach(whole, bytesPerSample);
    const samples = coding.read(whole);
    return Array.from({ length: channelCount }, (_, c) => pick(samples, c, channelCount, 1 / coding.fullScale));
  };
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

  function startReading(frame: number): Promise<Bytes> {
    const reading = readBytes(
      file,
      dataStart + frame * frameBytes,
      Math.min(PIECE_FRAMES, frames - frame) * frameBytes,
    );
    // Its failure is thrown where it is awaited, and is of no interest if the reader has stopped by then.
    reading.catch(() => undefined);
    return reading;
  }

  /** Reads a piece ahead, so that the disk works while the caller does. */
  async function* decode(fromFrame: number): AsyncGenerator<Piece> {
    for (let frame = fromFrame, next = startReading(frame); frame < frames; frame += PIECE_FRAMES) {
      const bytes = await next;
      next = startReading(frame + PIECE_FRAMES);
      yield { frame, channels: toChannels(bytes) };
    }
  }

  const warnings = frames < Math.floor(dataBytes / frameBytes) ? [CUT_SHORT] : [];
  return { formatName, bitsPerSample: 8 * bytesPerSample, sampleRate, channelCount, frames, warnings, decode };
}
