// What is done to an impulse response at its own sample rate. The view draws the same result that is heard.

import { dbToGain, MAX_CHANNELS, powerToDb, sCurve } from '@/dsp';
import { magnitudesOf } from '@/dsp/fir-design';
import type { Asset } from '@/plugin';

export const MAX_SECONDS = 20;
const CUT_FADE_SECONDS = 0.0015;
/** The direct sound is over this long after its peak. */
const DIRECT_SECONDS = 0.002;
const END_FADE_SHARE = 0.25;
const SPECTRUM_SIZE = 32_768;

export type Shaping = {
  readonly normalize: boolean;
  readonly skipDirect: boolean;
  /** Both in percent. */
  readonly decay: number;
  readonly length: number;
};

export const framesOf = ({ channels }: Asset): number => channels[0]?.length ?? 0;

/** Throws an error that says why a recording cannot serve as a response. */
export function checkResponse(response: Asset): void {
  const { channels, sampleRate } = response;
  const seconds = framesOf(response) / sampleRate;
  if (seconds > MAX_SECONDS + 0.05) {
    throw new Error(`The file is ${seconds.toFixed(1)} s long; an impulse response can be up to ${MAX_SECONDS} s.`);
  }
  if (channels.length > MAX_CHANNELS) {
    throw new Error(`The file has ${channels.length} channels; an impulse response can have up to ${MAX_CHANNELS}.`);
  }
  if (!channels.every((channel) => channel.every(Number.isFinite))) {
    throw new Error('The file is damaged: some of its samples are not numbers.');
  }
  if (channels.every((channel) => channel.every((sample) => sample === 0))) throw new Error('The file is silent.');
}

/** The energy of each frame, over all channels. */
function energiesOf(response: Asset): Float64Array {
  const energies = new Float64Array(framesOf(response));
  for (const channel of response.channels) for (let i = 0; i < energies.length; i++) energies[i] += channel[i] ** 2;
  return energies;
}

const sumOf = (values: Float64Array): number => values.reduce((sum, value) => sum + value, 0);

/** The first peak that comes within 20 dB of the highest. */
function directFrame(energies: Float64Array): number {
  const highest = energies.reduce((a, b) => Math.max(a, b), 0);
  return energies.findIndex((energy, i) => energy >= highest / 100 && !(energies[i + 1] > energy));
}

/** How fast the reverberation falls, from -5 to -35 dB of the energy still to come after the direct sound. */
export function decayDbPerSecond(response: Asset): number {
  const all = energiesOf(response);
  const energies = all.subarray(directFrame(all) + Math.round(DIRECT_SECONDS * response.sampleRate));
  const total = sumOf(energies);
  const frameAt = (db: number): number => {
    let left = total;
    return energies.findIndex((energy) => {
      left -= energy;
      return left <= total * dbToGain(2 * db);
    });
  };
  const frames = frameAt(-35) - frameAt(-5);
  return frames > 0 ? (30 * response.sampleRate) / frames : 0;
}

/** Whether it is a room rather than a filter: over a twentieth of its energy comes later than 50 ms after the peak. */
export function isReverberant(response: Asset): boolean {
  const energies = energiesOf(response);
  const peak = energies.indexOf(energies.reduce((a, b) => Math.max(a, b), 0));
  return sumOf(energies.subarray(peak + Math.round(0.05 * response.sampleRate))) > sumOf(energies) / 20;
}

function withGains(response: Asset, gainAt: (frame: number) => number, from = 0, to = framesOf(response)): Asset {
  const gains = new Float64Array(to - from).map((_, i) => gainAt(from + i));
  const channels = response.channels.map((channel) => channel.slice(from, to).map((sample, i) => sample * gains[i]));
  return { ...response, channels };
}

function withDecay(response: Asset, factor: number): Asset {
  const start = directFrame(energiesOf(response));
  const frames = framesOf(response);
  const dbPerFrame = decayDbPerSecond(response) / response.sampleRate;
  // What is left once the room has fallen by 60 dB is mostly noise, which a longer decay must not raise further.
  const mostDb = 60 * Math.max(0, 1 - 1 / factor);
  const gainAt = (i: number): number =>
    dbToGain(Math.min(mostDb, Math.max(0, i - start) * dbPerFrame * (1 - 1 / factor)));
  const changed = withGains(response, gainAt);
  return factor > 1 && dbPerFrame > 0 ? fadedOut(changed, frames) : changed;
}

function fadedOut(response: Asset, frames: number): Asset {
  return withGains(response, (i) => sCurve((frames - i) / (END_FADE_SHARE * frames)), 0, frames);
}

function withoutDirectSound(response: Asset): Asset {
  const { sampleRate } = response;
  const cut = Math.min(
    framesOf(response) - 1,
    directFrame(energiesOf(response)) + Math.round(DIRECT_SECONDS * sampleRate),
  );
  return withGains(response, (i) => sCurve((i - cut) / (CUT_FADE_SECONDS * sampleRate)), cut);
}

/** The mean power gain of the channels up to 20 kHz. Unlike their energy, it does not depend on the sample rate. */
function audiblePower({ channels, sampleRate }: Asset): number {
  const bins = Math.round(SPECTRUM_SIZE * Math.min(0.5, 20_000 / sampleRate));
  const powers = channels.map((channel) =>
    sumOf(
      magnitudesOf(channel, SPECTRUM_SIZE)
        .subarray(0, bins)
        .map((gain) => gain * gain),
    ),
  );
  return powers.reduce((a, b) => a + b) / (bins * channels.length);
}

/** `pathsPerOutput` is how many of its channels are added into each output. */
export function shapeResponse(source: Asset, shaping: Shaping, pathsPerOutput: number): Asset {
  let response = source;
  if (shaping.decay !== 100) response = withDecay(response, shaping.decay / 100);
  if (shaping.length < 100) response = fadedOut(response, Math.ceil((framesOf(response) * shaping.length) / 100));
  // The level is set with the direct sound still there, so that taking it away does not make the rest louder.
  const power = shaping.normalize ? audiblePower(response) * pathsPerOutput : 0;
  if (shaping.skipDirect) response = withoutDirectSound(response);
  return power > 0 ? withGains(response, () => 1 / Math.sqrt(power)) : response;
}

/** The peak level of each of `count` equal stretches, in decibels. */
export function envelopeDb(channel: Float32Array, count: number): Float32Array {
  const peaks = new Float32Array(Math.min(count, channel.length));
  for (let i = 0; i < channel.length; i++) {
    const at = Math.floor((i * peaks.length) / channel.length);
    peaks[at] = Math.max(peaks[at], channel[i] ** 2);
  }
  return peaks.map(powerToDb);
}
