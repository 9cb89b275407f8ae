// Apple Lossless. The format's only definition is Apple's reference decoder, whose 32-bit arithmetic this follows.

import { viewOf } from '../bytes';
import { BitReader, unlessDamaged } from './bit-reader';
import { type Codec, decodeEach } from './codec';

interface Config {
  readonly packetFrames: number;
  readonly bitsPerSample: number;
  readonly historyRate: number;
  readonly initialHistory: number;
  readonly maxLowBits: number;
  readonly channelCount: number;
  readonly sampleRate: number;
}

interface Predictor {
  readonly isTwoStage: boolean;
  readonly shift: number;
  readonly historyFactor: number;
  /** For the oldest sample first. */
  readonly weights: Int16Array;
}

const SINGLE = 0;
const PAIR = 1;
const LFE = 3;
const MAX_PACKET_FRAMES = 2 ** 16;
/** This order stands for the plain difference from the sample before. */
const DIFFERENCE_ORDER = 31;
/** For each stored channel, its place in WAV order. By channel count. */
const WAV_PLACES = [
  [],
  [0],
  [0, 1],
  [2, 0, 1],
  [2, 0, 1, 3],
  [2, 0, 1, 3, 4],
  [2, 0, 1, 4, 5, 3],
  [2, 0, 1, 4, 5, 6, 3],
  [2, 6, 7, 0, 1, 4, 5, 3],
];

export function alacCodec(cookie: Uint8Array): Codec {
  const view = viewOf(cookie);
  const config: Config = {
    packetFrames: view.getUint32(0),
    bitsPerSample: cookie[5],
    historyRate: cookie[6],
    initialHistory: cookie[7],
    maxLowBits: cookie[8],
    channelCount: cookie[9],
    sampleRate: view.getUint32(20),
  };
  const { sampleRate, channelCount, bitsPerSample } = config;
  const decode = (packet: Uint8Array) => unlessDamaged(() => decodePacket(new BitReader(packet), config));
  return {
    name: 'ALAC',
    sampleRate,
    channelCount,
    bitsPerSample,
    preRollFrames: 0,
    frameCounter: () => (packet) => unlessDamaged(() => readHeader(new BitReader(packet), config).frames) ?? 0,
    decode: (packets) => decodeEach(packets, sampleRate, () => ({ decode })),
  };
}

function decodePacket(bits: BitReader, config: Config): Float32Array[] {
  const stored: Int32Array[] = [];
  while (stored.length < config.channelCount) stored.push(...readElement(bits, config));
  if (stored.length > config.channelCount || stored.some(({ length }) => length !== stored[0].length)) {
    throw new RangeError('The channels do not match.');
  }
  const scale = 2 ** (1 - config.bitsPerSample);
  const channels = stored.map(({ length }) => new Float32Array(length));
  for (const [c, samples] of stored.entries()) {
    const channel = channels[WAV_PLACES[config.channelCount][c]];
    for (let i = 0; i < samples.length; i++) channel[i] = samples[i] * scale;
  }
  return channels;
}

function readHeader(bits: BitReader, config: Config) {
  const type = bits.unsigned(3);
  bits.skip(16);
  const hasLength = bits.unsigned(1) === 1;
  const plainBits = 8 * bits.unsigned(2);
  const isVerbatim = bits.unsigned(1) === 1;
  const frames = hasLength ? bits.unsigned(32) : config.packetFrames;
  if (![SINGLE, PAIR, LFE].includes(type) || frames > MAX_PACKET_FRAMES) throw new RangeError('Not an element.');
  return { channelCount: type === PAIR ? 2 : 1, plainBits, isVerbatim, frames };
}

/** One channel or a pair. */
function readElement(bits: BitReader, config: Config): Int32Array[] {
  const { channelCount, plainBits, isVerbatim, frames } = readHeader(bits, config);
  const newChannels = (): Int32Array[] => Array.from({ length: channelCount }, () => new Int32Array(frames));
  const readInterleaved = (width: number): Int32Array[] => {
    const channels = newChannels();
    for (let i = 0; i < frames; i++) for (let c = 0; c < channelCount; c++) channels[c][i] = bits.signed(width);
    return channels;
  };
  if (isVerbatim) return readInterleaved(config.bitsPerSample);

  const mixShift = bits.unsigned(8);
  const mixWeight = bits.signed(8);
  const predictors = Array.from({ length: channelCount }, () => readPredictor(bits));
  // The lowest bits of wide samples are noise, and are stored as they are.
  const lowParts = plainBits > 0 ? readInterleaved(plainBits) : [];
  const width = config.bitsPerSample - plainBits + channelCount - 1;
  const channels = newChannels();
  for (const [c, predictor] of predictors.entries()) {
    readResidual(bits, channels[c], width, (predictor.historyFactor * config.historyRate) >> 2, config);
    if (predictor.isTwoStage) accumulate(channels[c], frames, width);
    addPrediction(channels[c], predictor, width);
  }
  if (channelCount === 2 && mixWeight !== 0) unmix(channels[0], channels[1], mixWeight, mixShift);
  for (const [c, low] of lowParts.entries()) {
    const samples = channels[c];
    for (let i = 0; i < frames; i++) samples[i] = (samples[i] << plainBits) | (low[i] & ((1 << plainBits) - 1));
  }
  return channels;
}

function readPredictor(bits: BitReader): Predictor {
  return {
    isTwoStage: bits.unsigned(4) !== 0,
    shift: bits.unsigned(4),
    historyFactor: bits.unsigned(3),
    weights: Int16Array.from({ length: bits.unsigned(5) }, () => bits.signed(16)).reverse(),
  };
}

const log2 = (value: number): number => 31 - Math.clz32(value | 1);

/** Golomb codes that adapt to a running mean, `history`, with run lengths for silence. */
function readResidual(bits: BitReader, out: Int32Array, width: number, rate: number, config: Config): void {
  let history = config.initialHistory;
  let followsRun = 0;
  for (let i = 0; i < out.length; i++) {
    const folded = readGolomb(bits, Math.min(log2((history >> 9) + 3), config.maxLowBits), width) + followsRun;
    out[i] = (folded >>> 1) ^ -(folded & 1);
    history = folded > 0xffff ? 0xffff : history + folded * rate - ((history * rate) >> 9);
    followsRun = 0;
    if (history < 128 && i + 1 < out.length) {
      const zeros = readGolomb(bits, Math.min(7 - log2(history) + ((history + 16) >> 6), config.maxLowBits), 16);
      i += zeros;
      followsRun = zeros < 0xffff ? 1 : 0;
      history = 0;
    }
  }
}

function readGolomb(bits: BitReader, lowBits: number, escapeBits: number): number {
  const ones = Math.clz32(~bits.peek());
  bits.skip(Math.min(ones + 1, 9));
  if (ones > 8) return bits.unsigned(escapeBits);
  const low = bits.peek() >>> (32 - lowBits);
  bits.skip(low > 1 ? lowBits : lowBits - 1);
  return (ones << lowBits) - ones + Math.max(0, low - 1);
}

const wrap = (value: number, width: number): number => (value << (32 - width)) >> (32 - width);

function accumulate(samples: Int32Array, count: number, width: number): void {
  for (let i = 1; i < Math.min(count, samples.length); i++) samples[i] = wrap(samples[i - 1] + samples[i], width);
}

/** Turns the residual into samples, in place, while the weights learn from each error as the encoder's did. */
function addPrediction(samples: Int32Array, { weights, shift }: Predictor, width: number): void {
  const order = weights.length;
  if (order === 0) return;
  const warmUp = order === DIFFERENCE_ORDER ? samples.length : order + 1;
  accumulate(samples, warmUp, width);
  for (let i = warmUp; i < samples.length; i++) {
    const oldest = i - order;
    const base = samples[oldest - 1];
    let sum = (1 << shift) >> 1;
    for (let j = 0; j < order; j++) sum = (sum + Math.imul(samples[oldest + j] - base, weights[j])) | 0;
    let error = samples[i];
    samples[i] = wrap((sum >> shift) + base + error, width);

    const direction = error > 0 ? 1 : -1;
    for (let j = 0; j < order && Math.imul(error, direction) > 0; j++) {
      const difference = base - samples[oldest + j];
      const step = difference > 0 ? direction : difference < 0 ? -direction : 0;
      weights[j] -= step;
      error -= (Math.imul(difference, step) >> shift) * (j + 1);
    }
  }
}

function unmix(first: Int32Array, second: Int32Array, weight: number, shift: number): void {
  for (let i = 0; i < first.length; i++) {
    const right = first[i] - (Math.imul(second[i], weight) >> shift);
    first[i] = right + second[i];
    second[i] = right;
  }
}
