// What the instruments are made of. Every oscillator is a sum of sines below 20 kHz, so nothing aliases.

import { FilterDesign, type FilterType } from '@/dsp/filter-design';
import { Random } from '@/dsp/random';

export const RATE = 48_000;
const HIGHEST_HZ = 20_000;
const INAUDIBLE = 1e-4;
const TABLE_SIZE = 4096;

export type Sound = Float32Array;
export type Stereo = readonly [left: Sound, right: Sound];

export const framesIn = (seconds: number): number => Math.round(seconds * RATE);
export const silence = (seconds: number): Sound => new Float32Array(framesIn(seconds));

/** Adds a sine that dies away with a time constant of `decaySeconds`. */
export function addPartial(sound: Sound, hz: number, level: number, decaySeconds: number, phase = 0): void {
  if (hz > HIGHEST_HZ) return;
  const step = (2 * Math.PI * hz) / RATE;
  const loss = Math.exp(-1 / (decaySeconds * RATE));
  const feedback = 2 * loss * Math.cos(step);
  const end = Math.min(sound.length, decaySeconds * RATE * Math.log(Math.abs(level) / INAUDIBLE));
  let now = level * Math.sin(phase);
  let before = (level * Math.sin(phase - step)) / loss;
  for (let i = 0; i < end; i++) {
    sound[i] += now;
    const next = feedback * now - loss * loss * before;
    before = now;
    now = next;
  }
}

/** One cycle of a wave with these levels of its harmonics. */
export function waveTable(harmonics: readonly number[]): Sound {
  const table = new Float32Array(TABLE_SIZE + 1);
  for (const [i, level] of harmonics.entries()) addPartial(table, ((i + 1) * RATE) / TABLE_SIZE, level, Infinity);
  return table;
}

/** Adds a table's wave. `hzAt` gives the pitch for a time in seconds, and is asked about every millisecond. */
export function addWave(sound: Sound, table: Sound, hzAt: (seconds: number) => number, startCycle = 0): void {
  let position = startCycle * TABLE_SIZE;
  let step = 0;
  for (let i = 0; i < sound.length; i++) {
    if (i % 32 === 0) step = (hzAt(i / RATE) * TABLE_SIZE) / RATE;
    const index = position | 0;
    sound[i] += table[index] + (position - index) * (table[index + 1] - table[index]);
    position += step;
    if (position >= TABLE_SIZE) position -= TABLE_SIZE;
  }
}

export function noise(seconds: number, seed: number): Sound {
  const random = new Random(seed);
  const sound = silence(seconds);
  for (let i = 0; i < sound.length; i++) sound[i] = random.next();
  return sound;
}

// The functions below change a sound in place, and return it.

export function filter(sound: Sound, type: FilterType, hz: number, q = Math.SQRT1_2, gain = 1): Sound {
  const { g, k, input, band, low } = new FilterDesign(RATE).set(type, hz, q, gain);
  const scale = 1 / (1 + g * (g + k));
  let first = 0;
  let second = 0;
  for (let i = 0; i < sound.length; i++) {
    const bandPassed = scale * (first + g * (sound[i] - second));
    const lowPassed = second + g * bandPassed;
    first = 2 * bandPassed - first;
    second = 2 * lowPassed - second;
    sound[i] = input * sound[i] + band * bandPassed + low * lowPassed;
  }
  return sound;
}

export function decay(sound: Sound, decaySeconds: number, level = 1): Sound {
  const loss = Math.exp(-1 / (decaySeconds * RATE));
  for (let i = 0, gain = level; i < sound.length; i++, gain *= loss) sound[i] *= gain;
  return sound;
}

/** Eases both ends to silence. */
export function fade(sound: Sound, inSeconds: number, outSeconds: number): Sound {
  const ease = (share: number): number => share * share * (3 - 2 * share);
  for (let i = 0, frames = framesIn(inSeconds); i < frames; i++) sound[i] *= ease(i / frames);
  for (let i = 0, frames = framesIn(outSeconds); i < frames; i++) sound[sound.length - 1 - i] *= ease(i / frames);
  return sound;
}

export function layer(sound: Sound, other: Sound, level = 1, startFrame = 0): Sound {
  const frames = Math.min(other.length, sound.length - startFrame);
  for (let i = 0; i < frames; i++) sound[startFrame + i] += level * other[i];
  return sound;
}
