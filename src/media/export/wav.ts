import { type Bytes, joinBytes, littleEndian } from '../bytes';
import { riffChunk } from '../containers/chunks';
import { type Encoder, type EncoderSettings, interleave } from './encoder';
import { SAMPLE_BITS } from './formats';
import { Quantizer } from './quantizer';
import { id3Tag, type OutputTags } from './tag-writers';

/** The speakers of mono to 7.1. */
const CHANNEL_MASKS = [0x4, 0x3, 0x7, 0x33, 0x37, 0x3f, 0x70f, 0x63f];
const EXTENSIBLE = 0xfffe;
const SUBFORMAT_SUFFIX = Uint8Array.of(0, 0, 0, 0, 0x10, 0, 0x80, 0, 0, 0xaa, 0, 0x38, 0x9b, 0x71);
const MAX_RIFF_SIZE = 0xffff_ffff;

const word = (value: number): Bytes => littleEndian(value, 2);
const long = (value: number): Bytes => littleEndian(value, 4);

/** Writes WAV, or RF64 from 4 GB up. */
export async function createEncoder(settings: EncoderSettings): Promise<Encoder> {
  const { sampleFormat, frames, channelCount } = settings;
  const bits = SAMPLE_BITS[sampleFormat];
  const dataBytes = (frames * channelCount * bits) / 8;
  const trailer = joinBytes([new Uint8Array(dataBytes % 2), tagChunks(settings.tags)]);
  const quantizer = new Quantizer(bits);
  return {
    header: () => header(settings, dataBytes, trailer.length),
    encode(channels) {
      if (bits === 32) return new Uint8Array(interleave(channels).buffer);
      const samples = quantizer.quantize(channels);
      return bits === 16 ? new Uint8Array(new Int16Array(samples).buffer) : packTriples(samples);
    },
    finish: () => trailer,
  };
}

function header(settings: EncoderSettings, dataBytes: number, trailerBytes: number): Bytes {
  const { sampleFormat, frames } = settings;
  const fact = sampleFormat === 'f32' ? riffChunk('fact', long(Math.min(frames, MAX_RIFF_SIZE))) : '';
  const chunks = joinBytes([formatChunk(settings), fact]);
  const size = 4 + chunks.length + 8 + dataBytes + trailerBytes;
  if (size < MAX_RIFF_SIZE) return joinBytes(['RIFF', long(size), 'WAVE', chunks, 'data', long(dataBytes)]);
  const sizes = riffChunk('ds64', ...[size + 36, dataBytes, frames].map((value) => littleEndian(value, 8)), long(0));
  return joinBytes(['RF64', long(MAX_RIFF_SIZE), 'WAVE', sizes, chunks, 'data', long(MAX_RIFF_SIZE)]);
}

function formatChunk({ sampleFormat, sampleRate, channelCount }: EncoderSettings): Bytes {
  const bits = SAMPLE_BITS[sampleFormat];
  const code = word(sampleFormat === 'f32' ? 3 : 1);
  const frameBytes = (channelCount * bits) / 8;
  const shape = [word(channelCount), long(sampleRate), long(sampleRate * frameBytes), word(frameBytes), word(bits)];
  if (channelCount <= 2) return riffChunk('fmt ', code, ...shape, sampleFormat === 'f32' ? word(0) : '');
  const extension = [word(22), word(bits), long(CHANNEL_MASKS[channelCount - 1]), code, SUBFORMAT_SUFFIX];
  return riffChunk('fmt ', word(EXTENSIBLE), ...shape, ...extension);
}

/** Some programs read only the INFO list, and only ID3 can hold everything. */
function tagChunks(tags: OutputTags): Bytes {
  const info = tags.texts.flatMap(({ riff, text }) => (riff ? [riffChunk(riff, text, '\0')] : []));
  const id3 = id3Tag(tags);
  return joinBytes([
    info.length > 0 ? riffChunk('LIST', 'INFO', ...info) : '',
    id3.length > 0 ? riffChunk('id3 ', id3) : '',
  ]);
}

function packTriples(samples: Int32Array): Bytes {
  const bytes = new Uint8Array(3 * samples.length);
  for (let i = 0, at = 0, { length } = samples; i < length; i++, at += 3) {
    const sample = samples[i];
    bytes[at] = sample;
    bytes[at + 1] = sample >> 8;
    bytes[at + 2] = sample >> 16;
  }
  return bytes;
}
