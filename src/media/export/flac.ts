import type { Channels } from '@/dsp/limits';
import { type Bytes, bigEndian, joinBytes } from '../bytes';
import { BITS_BY_CODE, LEFT_SIDE, MID_SIDE, SIDE_RIGHT } from '../codecs/flac-frame';
import { flacFrameCrc, flacHeaderCrc } from '../crc';
import { BitWriter } from './bit-writer';
import { Blocker, type Encoder, type EncoderSettings } from './encoder';
import { writeSubframe } from './flac-subframe';
import { SAMPLE_BITS } from './formats';
import { Quantizer } from './quantizer';
import { flacPicture, vorbisComments } from './tag-writers';

const BLOCK_FRAMES = 4096;
const BLOCK_TYPES = { streamInfo: 0, comments: 4, picture: 6, lastPadding: 0x81 };
/** Lets a tagger change the tags without rewriting the file. */
const PADDING_BYTES = 1024;
const SIZE_FOLLOWS = 7;
const ESTIMATE_STEP = 7;
/** By the code in a frame header. Other rates get code 0, which refers to the stream's header. */
const RATES_BY_CODE = [0, 88_200, 176_400, 192_000, 8000, 16_000, 22_050, 24_000, 32_000, 44_100, 48_000, 96_000];

/** Writes FLAC (RFC 9639), with a checksum for each frame but no MD5 sum. */
export async function createEncoder(settings: EncoderSettings): Promise<Encoder> {
  const { channelCount, sampleRate, tags } = settings;
  const bits = SAMPLE_BITS[settings.sampleFormat];
  const quantizer = new Quantizer(bits);
  const blocker = new Blocker(channelCount, BLOCK_FRAMES);
  let blockNumber = 0;

  function encodeBlock(block: Channels): Bytes {
    const frames = block[0].length;
    const channels = deinterleave(quantizer.quantize(block), channelCount);
    const { code, parts } = channelCount === 2 ? bestStereoCoding(channels) : independent(channels);
    const out = new BitWriter(64 + channelCount * (4 * frames + 8));
    out.write(0xfff8, 16);
    out.write(SIZE_FOLLOWS, 4);
    out.write(Math.max(0, RATES_BY_CODE.indexOf(sampleRate)), 4);
    out.write(code, 4);
    out.write(BITS_BY_CODE.indexOf(bits) << 1, 4);
    writeCodedNumber(out, blockNumber++);
    out.write(frames - 1, 16);
    out.write(flacHeaderCrc(out.written), 8);
    for (const { samples, isSide } of parts) writeSubframe(out, samples, bits + (isSide ? 1 : 0));
    out.alignToByte();
    out.write(flacFrameCrc(out.written), 16);
    return out.written;
  }

  const header = joinBytes([
    'fLaC',
    metadata(BLOCK_TYPES.streamInfo, streamInfo(settings, bits)),
    metadata(BLOCK_TYPES.comments, vorbisComments(tags)),
    tags.cover ? metadata(BLOCK_TYPES.picture, flacPicture(tags.cover)) : '',
    metadata(BLOCK_TYPES.lastPadding, new Uint8Array(PADDING_BYTES)),
  ]);
  return {
    header: () => header,
    encode: (channels) => joinBytes(blocker.push(channels, encodeBlock)),
    finish: () => (blocker.rest[0].length > 0 ? encodeBlock(blocker.rest) : new Uint8Array()),
  };
}

const metadata = (type: number, body: Bytes): Bytes =>
  joinBytes([Uint8Array.of(type), bigEndian(body.length, 3), body]);

function streamInfo({ sampleRate, channelCount, frames }: EncoderSettings, bits: number): Bytes {
  const format = new BitWriter(4);
  format.write(sampleRate, 20);
  format.write(channelCount - 1, 3);
  format.write(bits - 1, 5);
  format.write(frames / 2 ** 32, 4);
  const blockSize = bigEndian(BLOCK_FRAMES, 2);
  // Zeros say that the frames' sizes in bytes and the MD5 sum are not known.
  return joinBytes([blockSize, blockSize, new Uint8Array(6), format.written, bigEndian(frames, 4), new Uint8Array(16)]);
}

/** Like UTF-8. */
function writeCodedNumber(out: BitWriter, value: number): void {
  const more = value < 128 ? 0 : Math.ceil((32 - Math.clz32(value) - 6) / 5);
  out.write(more > 0 ? (0xff80 >> more) | (value >> (6 * more)) : value, 8);
  for (let i = more - 1; i >= 0; i--) out.write(0x80 | ((value >> (6 * i)) & 63), 8);
}

function deinterleave(interleaved: Int32Array, channelCount: number): Int32Array[] {
  return Array.from({ length: channelCount }, (_, c) => {
    const samples = new Int32Array(interleaved.length / channelCount);
    for (let i = 0; i < samples.length; i++) samples[i] = interleaved[i * channelCount + c];
    return samples;
  });
}

interface ChannelCoding {
  readonly code: number;
  readonly parts: readonly { readonly samples: Int32Array; readonly isSide: boolean }[];
}

function independent(channels: readonly Int32Array[]): ChannelCoding {
  return { code: channels.length - 1, parts: channels.map((samples) => ({ samples, isSide: false })) };
}

function midAndSide(left: Int32Array, right: Int32Array): Int32Array[] {
  const mid = new Int32Array(left.length);
  const side = new Int32Array(left.length);
  for (let i = 0, { length } = left; i < length; i++) {
    mid[i] = (left[i] + right[i]) >> 1;
    side[i] = left[i] - right[i];
  }
  return [mid, side];
}

function bestStereoCoding(channels: readonly Int32Array[]): ChannelCoding {
  const [sum, difference] = midAndSide(channels[0], channels[1]);
  const [left, right, mid, side] = [...channels, sum, difference].map((samples) => ({
    samples,
    isSide: samples === difference,
    cost: estimateBits(samples),
  }));
  const codings = [
    { code: 1, parts: [left, right] },
    { code: LEFT_SIDE, parts: [left, side] },
    { code: SIDE_RIGHT, parts: [side, right] },
    { code: MID_SIDE, parts: [mid, side] },
  ];
  return codings.sort((a, b) => a.parts[0].cost + a.parts[1].cost - b.parts[0].cost - b.parts[1].cost)[0];
}

/** For each sample, from how far some of them stray from a straight line. */
function estimateBits(samples: Int32Array): number {
  let sum = 0;
  for (let i = 2, { length } = samples; i < length; i += ESTIMATE_STEP) {
    sum += Math.abs(samples[i] - 2 * samples[i - 1] + samples[i - 2]);
  }
  return Math.log2(1 + (ESTIMATE_STEP * sum) / samples.length);
}
