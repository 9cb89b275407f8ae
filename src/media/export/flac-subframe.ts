import type { BitWriter } from './bit-writer';

/** One less than a multiple of 3: see `addThreeLags`. */
const ORDER = 8;
const WEIGHT_BITS = 14;
const MAX_SHIFT = 15;
const PARTITION_ORDER = 4;
const TYPES = { constant: 0, verbatim: 1, predicted: 31 + ORDER };

interface Prediction {
  readonly weights: Int32Array;
  readonly shift: number;
  /** The errors, with the sign moved to the lowest bit. */
  readonly folded: Int32Array;
}

/** Writes one channel of a block. `sampleBits` is at most 25. */
export function writeSubframe(out: BitWriter, input: Int32Array, sampleBits: number): void {
  let usedBits = 0;
  let changedBits = 0;
  for (let i = 0; i < input.length; i++) {
    usedBits |= input[i];
    changedBits |= input[i] ^ input[0];
  }
  if (changedBits === 0) {
    out.write(TYPES.constant << 1, 8);
    out.write(input[0], sampleBits);
    return;
  }
  // 16-bit audio in a 24-bit file has 8 bits that are always zero.
  const wastedBits = 31 - Math.clz32(usedBits & -usedBits);
  const samples = wastedBits > 0 ? input.map((sample) => sample >> wastedBits) : input;
  const width = sampleBits - wastedBits;
  const prediction = samples.length > 4 * ORDER ? predict(samples) : undefined;
  const partitions = prediction ? planPartitions(prediction.folded) : [];
  const predictedBits = partitions.reduce((sum, { bits }) => sum + bits, ORDER * (width + WEIGHT_BITS) + 15);
  const isPredicted = prediction && predictedBits < samples.length * width;

  out.write(isPredicted ? TYPES.predicted : TYPES.verbatim, 7);
  out.write(wastedBits > 0 ? 1 : 0, 1);
  if (wastedBits > 0) out.unary(wastedBits - 1);
  for (let i = 0; i < (isPredicted ? ORDER : samples.length); i++) out.write(samples[i], width);
  if (isPredicted) writePrediction(out, prediction, partitions);
}

function writePrediction(out: BitWriter, { weights, shift, folded }: Prediction, partitions: Partition[]): void {
  out.write(WEIGHT_BITS - 1, 4);
  out.write(shift, 5);
  for (const weight of weights) out.write(weight, WEIGHT_BITS);
  const parameterBits = partitions.some(({ lowBits }) => lowBits > 14) ? 5 : 4;
  out.write(parameterBits - 4, 2);
  out.write(Math.log2(partitions.length), 4);
  for (const { start, end, lowBits } of partitions) {
    out.write(lowBits, parameterBits);
    for (let i = start; i < end; i++) {
      out.unary(folded[i] >>> lowBits);
      out.write(folded[i], lowBits);
    }
  }
}

/** Gives nothing if an error is too large for the format. */
function predict(samples: Int32Array): Prediction | undefined {
  const exact = levinsonDurbin(autocorrelation(samples));
  const largest = Math.max(...exact.map(Math.abs));
  const shift = Math.max(0, Math.min(MAX_SHIFT, WEIGHT_BITS - 2 - Math.floor(Math.log2(largest))));
  const limit = 2 ** (WEIGHT_BITS - 1) - 1;
  const weights = new Int32Array(ORDER);
  // Each weight makes up for the rounding of the one before.
  for (let j = 0, carry = 0; j < ORDER; j++) {
    carry += exact[j] * 2 ** shift;
    weights[j] = Math.max(-limit, Math.min(limit, Math.round(carry)));
    carry -= weights[j];
  }
  const factors = Float64Array.from(weights, (weight) => weight / 2 ** shift);
  const folded = new Int32Array(samples.length);
  return foldErrors(folded, samples, factors) ? { weights, shift, folded } : undefined;
}

/** Written out for an order of 8, since a loop over the weights is slow. Returns whether all errors fit. */
function foldErrors(folded: Int32Array, samples: Int32Array, factors: Float64Array): boolean {
  const [w1, w2, w3, w4, w5, w6, w7, w8] = factors;
  for (let i = ORDER, { length } = samples; i < length; i++) {
    const near = w1 * samples[i - 1] + w2 * samples[i - 2] + w3 * samples[i - 3] + w4 * samples[i - 4];
    const far = w5 * samples[i - 5] + w6 * samples[i - 6] + w7 * samples[i - 7] + w8 * samples[i - 8];
    const error = samples[i] - Math.floor(near + far);
    if (Math.abs(error) >= 2 ** 30) return false;
    folded[i] = (error << 1) ^ (error >> 31);
  }
  return true;
}

/** Of the samples under a parabolic window. */
function autocorrelation(samples: Int32Array): Float64Array {
  const { length } = samples;
  const windowed = new Float64Array(length);
  for (let i = 0; i < length; i++) windowed[i] = (samples[i] * (i + 1) * (length - i)) / (length * length);
  const sums = new Float64Array(ORDER + 1);
  for (let lag = 0; lag <= ORDER; lag += 3) addThreeLags(sums, windowed, lag);
  return sums;
}

/** Three sums at a time share their loads, and do not wait for one another. */
function addThreeLags(sums: Float64Array, samples: Float64Array, lag: number): void {
  let first = 0;
  let second = 0;
  let third = 0;
  let earlier = 0;
  let earliest = 0;
  for (let i = lag, { length } = samples; i < length; i++) {
    const sample = samples[i];
    const past = samples[i - lag];
    first += sample * past;
    second += sample * earlier;
    third += sample * earliest;
    earliest = earlier;
    earlier = past;
  }
  sums.set([first, second, third], lag);
}

/** The weights that best predict a sample from those before it, the latest first. */
function levinsonDurbin(correlation: Float64Array): number[] {
  const weights = Array<number>(ORDER).fill(0);
  for (let order = 0, error = correlation[0]; order < ORDER && error > 0; order++) {
    const earlier = weights.slice(0, order);
    const explained = earlier.reduce((sum, weight, j) => sum + weight * correlation[order - j], 0);
    const reflection = (correlation[order + 1] - explained) / error;
    for (let j = 0; j < order; j++) weights[j] -= reflection * earlier[order - 1 - j];
    weights[order] = reflection;
    error *= 1 - reflection * reflection;
  }
  return weights;
}

interface Partition {
  readonly start: number;
  readonly end: number;
  /** The Rice parameter. */
  readonly lowBits: number;
  /** Never less than it takes. */
  readonly bits: number;
}

function planPartitions(folded: Int32Array): Partition[] {
  const wanted = 2 ** PARTITION_ORDER;
  const count = folded.length % wanted === 0 && folded.length > wanted * ORDER ? wanted : 1;
  return Array.from({ length: count }, (_, index) => {
    const start = Math.max(ORDER, (index * folded.length) / count);
    const end = ((index + 1) * folded.length) / count;
    let sum = 0;
    for (let i = start; i < end; i++) sum += folded[i];
    const lowBits = Math.max(0, 31 - Math.clz32(sum / (end - start)));
    return { start, end, lowBits, bits: 5 + (end - start) * (lowBits + 1) + sum / 2 ** lowBits };
  });
}
