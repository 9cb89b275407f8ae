// The parameters that several dynamics effects have, so that each has one key, range and wording.

import { continuous, decibels, frequency, gain, milliseconds, percent, repeated } from '@/plugin';

/** Settings of a curve effect, in the units that the listener sees. */
export interface CurveDefaults {
  readonly threshold: number;
  readonly ratio: number;
  readonly attack: number;
  readonly release: number;
}

export const link = percent({
  key: 's',
  label: 'Stereo link',
  hint: 'Linked channels keep the image in place',
  default: 100,
});
/** The lowest setting mutes a band, which is also how another is heard alone. */
export const MUTED_DB = -30;
const AFTERWARDS = { minDb: MUTED_DB, maxDb: 24, defaultDb: 0, silentAtMin: true };
export const output = gain({ key: 'o', label: 'Output', ...AFTERWARDS });

const knee = decibels({ key: 'k', label: 'Knee', hint: 'How gently it sets in', minDb: 0, maxDb: 24, defaultDb: 6 });
const makeup = gain({ key: 'm', label: 'Makeup', hint: 'Gain afterwards', ...AFTERWARDS });
const RATIO = { key: 'r', label: 'Ratio', unit: ':1', shape: 'exponential' } as const;

export function compressorFields({ threshold, ratio, attack, release }: CurveDefaults) {
  return {
    threshold: decibels({
      key: 't',
      label: 'Threshold',
      hint: 'Sound above this level is turned down',
      minDb: -60,
      maxDb: 0,
      defaultDb: threshold,
    }),
    ratio: continuous({
      ...RATIO,
      hint: 'At 4:1, going 4 dB over the threshold comes out as 1 dB',
      min: 0.5,
      max: 20,
      default: ratio,
    }),
    attack: milliseconds({
      key: 'a',
      label: 'Attack',
      hint: 'How fast it clamps down',
      min: 0.1,
      max: 300,
      default: attack,
    }),
    release: milliseconds({
      key: 'l',
      label: 'Release',
      hint: 'How fast it lets go',
      min: 10,
      max: 3000,
      default: release,
    }),
    knee,
    makeup,
  };
}

export function expanderFields(
  { threshold, ratio, attack, release }: CurveDefaults,
  rangeDb: number,
  ratios = { min: 0.05, max: 20 },
) {
  return {
    threshold: decibels({
      key: 't',
      label: 'Threshold',
      hint: 'Sound below this level is turned down',
      minDb: -96,
      maxDb: 0,
      defaultDb: threshold,
    }),
    ratio: continuous({
      ...RATIO,
      hint: 'At 4:1, falling 1 dB under the threshold comes out as 4 dB',
      ...ratios,
      default: ratio,
    }),
    attack: milliseconds({
      key: 'a',
      label: 'Attack',
      hint: 'How fast it opens',
      min: 0.01,
      max: 300,
      default: attack,
    }),
    release: milliseconds({
      key: 'l',
      label: 'Release',
      hint: 'How fast it closes',
      min: 10,
      max: 3000,
      default: release,
    }),
    knee,
    range: decibels({
      key: 'g',
      label: 'Range',
      hint: 'The most that the level is changed',
      minDb: 0,
      maxDb: 96,
      defaultDb: rangeDb,
    }),
    makeup,
  };
}

/** Lower sounds need slower detectors: `slowness` scales the default times. */
export function transientFields(slowness = 1) {
  const time = (key: string, label: string, hint: string, min: number, max: number, ms: number) =>
    milliseconds({ key, label, hint, min, max, default: ms * slowness });
  return {
    attack: gain({
      key: 'a',
      label: 'Attack',
      hint: 'Gain for the start of each note',
      minDb: -24,
      maxDb: 24,
      defaultDb: 0,
    }),
    sustain: gain({ key: 'u', label: 'Sustain', hint: 'Gain for its decay', minDb: -24, maxDb: 24, defaultDb: 0 }),
    threshold: decibels({
      key: 't',
      label: 'Threshold',
      hint: 'Notes below this level are shaped less',
      minDb: -60,
      maxDb: 0,
      defaultDb: -40,
    }),
    output,
    fastRise: time('fr', 'Fast rise', 'How quickly a note is noticed', 0.1, 10, 2),
    slowRise: time('sr', 'Slow rise', 'How long its attack lasts', 1, 100, 20),
    fastFall: time('ff', 'Fast fall', 'How quickly its decay is noticed', 1, 200, 50),
    slowFall: time('sf', 'Slow fall', 'How long its sustain lasts', 50, 2000, 500),
    smoothing: time('m', 'Smoothing', 'Longer is cleaner, shorter is sharper', 0.1, 20, 2),
  };
}

export function crossoversAt(...defaultsHz: readonly number[]) {
  const itemLabels = defaultsHz.map((_, index) => `Crossover ${index + 1}`);
  return repeated({ key: 'c', label: 'Crossover', itemLabels }, (index) => ({
    frequency: frequency({
      key: 'f',
      label: 'Frequency',
      hint: 'Where two bands meet',
      default: defaultsHz[index],
      rampMs: 100,
    }),
  }));
}

export const FIVE_BANDS = ['Bass', 'Low mid', 'Mid', 'High mid', 'Treble'];

/** A makeup or an output as it is heard. */
export const audibleDb = (db: number): number => (db <= MUTED_DB ? -Infinity : db);
