// Measures a whole chain by running test signals through engines.

import type { Engine } from '@worklet/engine';
import FFT from 'fft.js';
import { BLOCK_FRAMES, dbToGain, powerToDb, Random } from '@/dsp';

/** Which channels get the test signals. */
export type ResponseInput = 'both' | 'left' | 'right';

export interface ChannelResponse {
  /** At each of the response's frequencies. */
  readonly db: Float32Array;
  /** From -180 to 180, and NaN where too little comes out to have a phase. */
  readonly degrees: Float32Array;
  /** For an impulse of height 1 that is due at `latencyFrames`. What comes before that is pre-ringing. */
  readonly impulse: Float32Array;
}

export interface ChainResponse {
  readonly sampleRate: number;
  readonly latencyFrames: number;
  readonly hz: Float32Array;
  /** Left and right, or only one if they are the same. */
  readonly channels: readonly ChannelResponse[];
  /** Whether the impulse response foretells what becomes of loud noise. */
  readonly isLinear: boolean;
  readonly hasOwnSound: boolean;
  /** Whether the chain was still ringing when the measurement ended. */
  readonly isCutShort: boolean;
}

/** -18 dBFS: above the steps of a coarse quantizer, and below most thresholds. */
const IMPULSE_HEIGHT = 0.125;
/** The second is tried if the first ends in the tail. Both are rounded up to a power of two frames. */
const SECONDS = [2.5, 10];
const NOISE_SECONDS = 0.3;
/** Shares of energy: of the last half of a tail that is over, and of the error of a chain that is linear. */
const TAIL_SHARE = 1e-6;
const ERROR_SHARE = 1e-6;
const OWN_SOUND_PEAK = dbToGain(-120);
const NO_PHASE_DB = -120;
const LOWEST_HZ = 10;
const POINTS_PER_OCTAVE = 96;

const powerOfTwoFrom = (least: number): number => 2 ** Math.ceil(Math.log2(least));

function energyOf(channels: readonly Float32Array[], from = 0): number {
  let energy = 0;
  for (const samples of channels) for (let i = from; i < samples.length; i++) energy += samples[i] ** 2;
  return energy;
}

const ffts = new Map<number, FFT>();

function fftOf(size: number): FFT {
  const fft = ffts.get(size) ?? new FFT(size);
  ffts.set(size, fft);
  return fft;
}

/** Real and imaginary parts in turn, valid up to half the sample rate. */
function spectrumOf(samples: Float32Array, size: number): Float64Array {
  const padded = new Float64Array(size);
  padded.set(samples);
  const spectrum = new Float64Array(2 * size);
  fftOf(size).realTransform(spectrum, padded);
  return spectrum;
}

/** Gives as many frames as `signal` has. */
function convolved(signal: Float32Array, impulse: Float32Array): Float32Array {
  const size = powerOfTwoFrom(2 * signal.length);
  const [a, b] = [signal, impulse.subarray(0, signal.length)].map((samples) => spectrumOf(samples, size));
  for (let at = 0; at <= size; at += 2) {
    const real = a[at] * b[at] - a[at + 1] * b[at + 1];
    a[at + 1] = a[at] * b[at + 1] + a[at + 1] * b[at];
    a[at] = real;
  }
  fftOf(size).completeSpectrum(a);
  fftOf(size).inverseTransform(b, a);
  return signal.map((_, i) => b[2 * i]);
}

/** It reaches full scale and has as much bass as treble, to wake whatever acts on loud music. */
function loudNoise(frames: number, sampleRate: number): Float32Array {
  const random = new Random(1);
  const rate = (2 * Math.PI * 200) / sampleRate;
  let bass = 0;
  const samples = Float32Array.from({ length: frames }, () => {
    const white = random.next();
    bass += rate * (white - bass);
    return white + bass * Math.sqrt(2 / rate);
  });
  const peak = samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
  return samples.map((sample) => sample / peak);
}

/** The first two outputs of a new engine. */
function run(engine: Engine, input: ResponseInput, signal: Float32Array, frames: number): Float32Array[] {
  const { channels } = engine;
  const pair = channels.slice(0, 2);
  const fed = input === 'both' || pair.length === 1 ? pair : [pair[input === 'left' ? 0 : 1]];
  const outputs = pair.map(() => new Float32Array(frames));
  for (let at = 0; at < frames; at += BLOCK_FRAMES) {
    for (const channel of channels) channel.fill(0);
    if (at < signal.length) for (const channel of fed) channel.set(signal.subarray(at, at + BLOCK_FRAMES));
    engine.process(BLOCK_FRAMES);
    for (let c = 0; c < pair.length; c++) outputs[c].set(pair[c], at);
  }
  engine.dispose();
  return outputs;
}

/** Bins that are even in octaves, or every bin where they are too few for that. */
function binsToShow(size: number, sampleRate: number): number[] {
  const bins: number[] = [];
  for (let bin = Math.floor((LOWEST_HZ * size) / sampleRate); bin < size / 2; ) {
    bins.push(bin);
    bin = Math.max(bin + 1, Math.round(bin * 2 ** (1 / POINTS_PER_OCTAVE)));
  }
  return bins;
}

function describeChannel(impulse: Float32Array, bins: readonly number[], latencyFrames: number): ChannelResponse {
  const size = impulse.length;
  const spectrum = spectrumOf(impulse, size);
  const powerAt = (bin: number): number => spectrum[2 * bin] ** 2 + spectrum[2 * bin + 1] ** 2;
  // The mean of the bins that a point stands for: single ones of a reverb would be a scribble.
  const db = Float32Array.from(bins, (bin, i) => {
    const reach = Math.min(size / 2 - bin, (bin - (bins[i - 1] ?? bin)) >> 1);
    let power = 0;
    for (let near = bin - reach; near <= bin + reach; near++) power += powerAt(near);
    return powerToDb(power / (2 * reach + 1));
  });
  const degrees = Float32Array.from(bins, (bin, i) => {
    const turns = Math.atan2(spectrum[2 * bin + 1], spectrum[2 * bin]) / (2 * Math.PI) + (bin * latencyFrames) / size;
    // The margin keeps an inverted signal at +180, where rounding would toss it between the two ends.
    return db[i] < NO_PHASE_DB ? Number.NaN : 360 * (turns - Math.round(turns - 1e-5));
  });
  return { db, degrees, impulse };
}

export function measureResponse(startEngine: () => Engine, sampleRate: number, input: ResponseInput): ChainResponse {
  const first = startEngine();
  const { latencyFrames } = first;
  first.dispose();

  const listen = (seconds: number) => {
    const size = powerOfTwoFrom(seconds * sampleRate + latencyFrames);
    const own = run(startEngine(), input, new Float32Array(0), size);
    // Random effects are seeded, so the chain's own sound is the same each time and can be taken away.
    const answerTo = (signal: Float32Array, frames: number): Float32Array[] =>
      run(startEngine(), input, signal, frames).map((output, c) => output.map((sample, i) => sample - own[c][i]));
    const impulses = answerTo(Float32Array.of(IMPULSE_HEIGHT), size).map((output) =>
      output.map((sample) => sample / IMPULSE_HEIGHT),
    );
    const isCutShort = energyOf(impulses, (size + latencyFrames) >> 1) > TAIL_SHARE * energyOf(impulses);
    const hasOwnSound = own.some((output) => output.some((sample) => Math.abs(sample) > OWN_SOUND_PEAK));
    return { size, answerTo, impulses, isCutShort, hasOwnSound };
  };
  const brief = listen(SECONDS[0]);
  const { size, answerTo, impulses, isCutShort, hasOwnSound } = brief.isCutShort ? listen(SECONDS[1]) : brief;

  const noise = loudNoise(powerOfTwoFrom(NOISE_SECONDS * sampleRate + latencyFrames), sampleRate);
  const answers = answerTo(noise, noise.length);
  const errors = impulses.map((impulse, c) => convolved(noise, impulse).map((sample, i) => sample - answers[c][i]));

  const bins = binsToShow(size, sampleRate);
  const isAlike = impulses.every((impulse) => impulse.every((sample, i) => sample === impulses[0][i]));
  return {
    sampleRate,
    latencyFrames,
    hz: Float32Array.from(bins, (bin) => (bin * sampleRate) / size),
    channels: impulses.slice(0, isAlike ? 1 : 2).map((impulse) => describeChannel(impulse, bins, latencyFrames)),
    isLinear: energyOf(errors) <= ERROR_SHARE * energyOf(answers),
    hasOwnSound,
    isCutShort,
  };
}
