// FLAC frames, as RFC 9639 defines them.

import type { AudioFormat } from '../audio-file';
import { flacFrameCrc, flacHeaderCrc } from '../crc';
import { BitReader, unlessDamaged } from './bit-reader';

export interface StreamInfo extends AudioFormat {
  readonly bitsPerSample: number;
  readonly maxBlockFrames: number;
  /** 0 if the encoder did not know. */
  readonly frames: number;
}

export interface FrameHeader {
  readonly firstFrame: number;
  readonly frames: number;
  readonly channelCode: number;
  readonly bytes: number;
}

export interface DecodedFrame {
  readonly firstFrame: number;
  readonly channels: Float32Array[];
  readonly bytes: number;
}

export const LEFT_SIDE = 8;
export const SIDE_RIGHT = 9;
export const MID_SIDE = 10;
/** By the code in a frame header; 0 refers to the stream's header. */
export const BITS_BY_CODE = [0, 8, 12, -1, 16, 20, 24, 32];
const FIXED_PREDICTORS = [[], [1], [2, -1], [3, -3, 1], [4, -6, 4, -1]];

export function readStreamInfo(bytes: Uint8Array): StreamInfo {
  const bits = new BitReader(bytes);
  bits.skip(16);
  const maxBlockFrames = bits.unsigned(16);
  bits.skip(48);
  return {
    maxBlockFrames,
    sampleRate: bits.unsigned(20),
    channelCount: bits.unsigned(3) + 1,
    bitsPerSample: bits.unsigned(5) + 1,
    frames: bits.unsigned(4) * 2 ** 32 + bits.unsigned(32),
  };
}

/** The header that these bytes start with, if it is sound and belongs to the stream. */
export function readFrameHeader(bytes: Uint8Array, info: StreamInfo): FrameHeader | undefined {
  if (bytes[0] !== 0xff || (bytes[1] & 0xfe) !== 0xf8) return undefined;
  return unlessDamaged(() => {
    const bits = new BitReader(bytes);
    bits.skip(15);
    const countsFrames = bits.unsigned(1) === 1;
    const sizeCode = bits.unsigned(4);
    const rateCode = bits.unsigned(4);
    const channelCode = bits.unsigned(4);
    const bitsPerSample = BITS_BY_CODE[bits.unsigned(4) >> 1] || info.bitsPerSample;
    const number = readCodedNumber(bits);
    const frames = readBlockFrames(bits, sizeCode);
    bits.skip(8 + (rateCode < 12 ? 0 : rateCode === 12 ? 8 : 16));
    const length = bits.position / 8;
    const isSound =
      sizeCode > 0 &&
      channelCode <= MID_SIDE &&
      (channelCode < LEFT_SIDE ? channelCode + 1 : 2) === info.channelCount &&
      bitsPerSample === info.bitsPerSample &&
      flacHeaderCrc(bytes.subarray(0, length)) === 0;
    const firstFrame = countsFrames ? number : number * info.maxBlockFrames;
    return isSound ? { firstFrame, frames, channelCode, bytes: length } : undefined;
  });
}

/** Coded like UTF-8, but with up to 36 bits. */
function readCodedNumber(bits: BitReader): number {
  const ones = Math.min(7, Math.clz32(~bits.peek()));
  bits.skip(ones + 1);
  let value = bits.unsigned(7 - ones);
  for (let i = 1; i < ones; i++) value = 64 * value + (bits.unsigned(8) & 63);
  return value;
}

function readBlockFrames(bits: BitReader, code: number): number {
  if (code >= 8) return 1 << code;
  if (code >= 6) return bits.unsigned(code === 6 ? 8 : 16) + 1;
  return code === 1 ? 192 : 144 << code;
}

export class FrameDecoder {
  /** Doubles hold the 53 bits that a prediction from 32-bit samples can reach. */
  private samples: Float64Array[] = [];

  constructor(private readonly info: StreamInfo) {}

  /** Decodes the frame that these bytes start with. Gives nothing if there is none, or it is damaged or incomplete. */
  decode(bytes: Uint8Array): DecodedFrame | undefined {
    const header = readFrameHeader(bytes, this.info);
    return header && unlessDamaged(() => this.decodeBody(bytes, header));
  }

  private decodeBody(bytes: Uint8Array, header: FrameHeader): DecodedFrame | undefined {
    const { channelCount, bitsPerSample } = this.info;
    const { firstFrame, frames, channelCode } = header;
    if (this.samples[0]?.length !== frames) {
      this.samples = Array.from({ length: channelCount }, () => new Float64Array(frames));
    }
    const bits = new BitReader(bytes);
    bits.skip(8 * header.bytes);
    const sideChannel = channelCode < LEFT_SIDE ? -1 : channelCode === SIDE_RIGHT ? 0 : 1;
    for (const [c, samples] of this.samples.entries()) {
      readSubframe(bits, samples, bitsPerSample + (c === sideChannel ? 1 : 0));
    }
    bits.alignToByte();
    bits.skip(16);
    const length = bits.position / 8;
    if (flacFrameCrc(bytes.subarray(0, length)) !== 0) return undefined;
    if (sideChannel >= 0) restoreStereo(this.samples[0], this.samples[1], channelCode);
    return { firstFrame, bytes: length, channels: this.samples.map((samples) => toFloats(samples, bitsPerSample)) };
  }
}

function readSubframe(bits: BitReader, samples: Float64Array, sampleBits: number): void {
  const type = bits.unsigned(7);
  const wastedBits = bits.unsigned(1) === 1 ? bits.unary() + 1 : 0;
  const width = sampleBits - wastedBits;
  const isFixed = type >= 8 && type <= 12;
  if (width < 1 || !(type <= 1 || isFixed || type >> 5 === 1)) throw new RangeError('Not a subframe.');

  if (type === 0) samples.fill(bits.signed(width));
  else if (type === 1) for (let i = 0; i < samples.length; i++) samples[i] = bits.signed(width);
  else {
    const order = isFixed ? type - 8 : type - 31;
    for (let i = 0; i < order; i++) samples[i] = bits.signed(width);
    const precision = isFixed ? 0 : bits.unsigned(4) + 1;
    const shift = isFixed ? 0 : bits.signed(5);
    const weights = new Float64Array(order);
    for (let i = 0; i < order; i++) weights[i] = isFixed ? FIXED_PREDICTORS[order][i] : bits.signed(precision);
    readResidual(bits, samples, order);
    addPrediction(samples, weights, 2 ** -shift);
  }
  if (wastedBits > 0) for (let i = 0, factor = 2 ** wastedBits; i < samples.length; i++) samples[i] *= factor;
}

function readResidual(bits: BitReader, samples: Float64Array, order: number): void {
  const parameterBits = 4 + bits.unsigned(2);
  const partitionFrames = samples.length / 2 ** bits.unsigned(4);
  if (parameterBits > 5 || !Number.isInteger(partitionFrames) || partitionFrames < order) {
    throw new RangeError('Not a residual.');
  }
  for (let i = order, end = partitionFrames | 0; end <= samples.length; end += partitionFrames | 0) {
    const lowBits = bits.unsigned(parameterBits);
    const isEscape = lowBits === (1 << parameterBits) - 1;
    if (isEscape) for (const width = bits.unsigned(5); i < end; i++) samples[i] = bits.signed(width);
    for (; i < end; i++) samples[i] = readRice(bits, lowBits);
  }
}

function readRice(bits: BitReader, lowBits: number): number {
  const word = bits.peek();
  const zeros = Math.clz32(word);
  const length = zeros + 1 + lowBits;
  let folded: number;
  if (length <= 32) {
    folded = (zeros << lowBits) | ((word >>> (32 - length)) & ((1 << lowBits) - 1));
    bits.skip(length);
  } else {
    folded = (bits.unary() << lowBits) | bits.unsigned(lowBits);
  }
  return (folded >>> 1) ^ -(folded & 1);
}

function addPrediction(samples: Float64Array, weights: Float64Array, scale: number): void {
  const order = weights.length;
  for (let i = order; i < samples.length; i++) {
    let sum = 0;
    // Oldest first, so that most of the sum need not wait for the sample before.
    for (let j = order - 1; j >= 0; j--) sum += weights[j] * samples[i - 1 - j];
    samples[i] += Math.floor(sum * scale);
  }
}

function restoreStereo(first: Float64Array, second: Float64Array, channelCode: number): void {
  for (let i = 0; i < first.length; i++) {
    if (channelCode === SIDE_RIGHT) first[i] += second[i];
    else {
      if (channelCode === MID_SIDE) first[i] += Math.ceil(second[i] / 2);
      second[i] = first[i] - second[i];
    }
  }
}

function toFloats(samples: Float64Array, bitsPerSample: number): Float32Array {
  const floats = new Float32Array(samples.length);
  const scale = 2 ** (1 - bitsPerSample);
  for (let i = 0; i < floats.length; i++) floats[i] = samples[i] * scale;
  return floats;
}
