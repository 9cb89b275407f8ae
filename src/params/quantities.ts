// Ready-made continuous parameters. Each says what its processor receives.

import { type ContinuousOptions, continuous } from './kinds';
import { noteName, parseNote } from './notes';
import type { ContinuousParam } from './types';

type Unranged = Omit<ContinuousOptions, 'min' | 'max' | 'default'>;
type OptionalRange = Omit<ContinuousOptions, 'min' | 'max'> & { readonly min?: number; readonly max?: number };

export interface DecibelOptions extends Unranged {
  readonly minDb: number;
  readonly maxDb: number;
  readonly defaultDb: number;
}

/** A level such as a threshold. Arrives in decibels. */
export function decibels({ minDb, maxDb, defaultDb, ...rest }: DecibelOptions): ContinuousParam {
  return continuous({ unit: 'dB', step: 0.1, min: minDb, max: maxDb, default: defaultDb, ...rest });
}

/** Arrives as a factor: 0 dB is 1. With `silentAtMin`, the lowest setting reads "-inf" and arrives as 0. */
export function gain({ silentAtMin, ...options }: DecibelOptions & { silentAtMin?: boolean }): ContinuousParam {
  return decibels({
    signed: true,
    specialTexts: silentAtMin ? [[options.minDb, '-inf']] : undefined,
    toProcessor: (db) => (silentAtMin && db <= options.minDb ? 0 : 10 ** (db / 20)),
    ...options,
  });
}

/** Arrives in hertz. */
export function frequency(options: OptionalRange): ContinuousParam {
  return continuous({ unit: 'Hz', min: 20, max: 20_000, shape: 'exponential', ...options });
}

/** Arrives as a factor: 100 % is 1. */
export function percent(options: OptionalRange): ContinuousParam {
  return continuous({ unit: '%', min: 0, max: 100, step: 1, toProcessor: (value) => value / 100, ...options });
}

/** A place between the sides. Arrives from -1, the left, to 1. */
export function balance(options: Unranged): ContinuousParam {
  const hint = 'Below zero is left, above zero is right';
  return percent({ hint, min: -100, default: 0, signed: true, specialTexts: [[0, 'Centre']], ...options });
}

/** Arrives in seconds. */
export function seconds(options: ContinuousOptions): ContinuousParam {
  return continuous({ unit: 's', shape: options.min > 0 ? 'exponential' : { power: 2 }, ...options });
}

/** Arrives in seconds. */
export function milliseconds(options: ContinuousOptions): ContinuousParam {
  return seconds({ unit: 'ms', toProcessor: (ms) => ms / 1000, ...options });
}

/** Shown as a note name; arrives as a MIDI note number. */
export function pitch(options: OptionalRange): ContinuousParam {
  return continuous({ min: 0, max: 127, step: 1, stepped: true, display: noteName, parse: parseNote, ...options });
}

/** Shown in degrees; arrives in radians. */
export function angle(options: OptionalRange): ContinuousParam {
  const toProcessor = (degrees: number): number => (degrees * Math.PI) / 180;
  return continuous({ unit: '°', min: 0, max: 360, step: 1, toProcessor, ...options });
}
