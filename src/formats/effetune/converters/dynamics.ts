import { AmpSag } from '@plugins/dynamics/amp-sag/plugin';
import { AutoLeveler } from '@plugins/dynamics/auto-leveler/plugin';
import { Compressor } from '@plugins/dynamics/compressor/plugin';
import { Expander } from '@plugins/dynamics/expander/plugin';
import { Gate } from '@plugins/dynamics/gate/plugin';
import { Limiter } from '@plugins/dynamics/limiter/plugin';
import { MultibandCompressor } from '@plugins/dynamics/multiband-compressor/plugin';
import { MultibandExpander } from '@plugins/dynamics/multiband-expander/plugin';
import { MultibandTransient } from '@plugins/dynamics/multiband-transient/plugin';
import { TransientShaper } from '@plugins/dynamics/transient-shaper/plugin';
import { effectWith } from '@/chain';
import { dbToGain, gainToDb } from '@/dsp';
import type { Converters } from '../converter';
import { rounded } from '../rounding';
import { Saved } from '../saved';
import { FOUR_CORNERS, readCrossovers, TWO_CORNERS } from './crossovers';

type Six<T> = readonly [threshold: T, ratio: T, attack: T, release: T, knee: T, makeup: T];
type Limits = readonly [min: number, max: number];

const SINGLE_KEYS: Six<string> = ['th', 'rt', 'at', 'rl', 'kn', 'gn'];
const BAND_KEYS: Six<string> = ['t', 'r', 'a', 'rl', 'k', 'g'];
const COMPRESSOR_LIMITS: Six<Limits> = [
  [-60, 0],
  [0.5, 20],
  [0.1, 100],
  [10, 1000],
  [0, 12],
  [-12, 12],
];
const EXPANDER_LIMITS: Six<Limits> = [
  [-60, 0],
  [0.05, 20],
  [0.1, 100],
  [10, 1000],
  [0, 12],
  [-12, 12],
];
const GATE_LIMITS: Six<Limits> = [
  [-96, 0],
  [1, 100],
  [0.01, 50],
  [10, 2000],
  [0, 6],
  [-12, 12],
];
const SINGLE_DEFAULTS: Six<number> = [-24, 2, 10, 100, 3, 0];
const COMPRESSOR_BANDS: readonly Six<number>[] = [
  [-20, 4, 30, 150, 6, -1],
  [-22, 3, 20, 120, 4, 0],
  [-25, 2.5, 15, 80, 4, 1],
  [-28, 2, 10, 60, 3, 1.5],
  [-18, 5, 5, 40, 2, -2],
];
const EXPANDER_BANDS: readonly Six<number>[] = [
  [-30, 1.2, 10, 100, 6, 1],
  [-16, 1.2, 7.75, 87.5, 4, 1],
  [-24, 1.2, 5.5, 75, 4, 1],
  [-36, 1.1, 3.25, 62.5, 3, 1],
  [-48, 1.1, 1, 50, 2, 1],
];

type TransientTimes = readonly [fastRise: number, fastFall: number, slowRise: number, slowFall: number];
const TRANSIENT_BANDS: readonly TransientTimes[] = [
  [5, 50, 25, 250],
  [2, 30, 10, 150],
  [0.5, 20, 5, 100],
];

const fromHalfLife = (ms: number): number => rounded(ms / Math.LN2, 3);

function curve(saved: Saved, keys: Six<string>, defaults: Six<number>, limits: Six<Limits>) {
  const [threshold, ratio, attack, release, knee, makeup] = keys.map((key, i) =>
    saved.number(key, defaults[i], ...limits[i]),
  );
  return { threshold, ratio, attack: fromHalfLife(attack), release: fromHalfLife(release), knee, makeup };
}

/** EffeTune keeps an expander's gain, makeup included, between -60 and +20 dB. */
function expansion(saved: Saved, keys: Six<string>, defaults: Six<number>) {
  const settings = curve(saved, keys, defaults, EXPANDER_LIMITS);
  return { ...settings, range: settings.ratio < 1 ? 20 - settings.makeup : 60 + settings.makeup };
}

/** How far the fast envelope leads the slow one at a typical onset, as a share of full scale. */
const TYPICAL_LEAD = 0.2;
const ATTACK_RANGE_DB = 24;

/**
 * EffeTune's sustain gain is a fixed level that onsets escape, so it becomes the output, and the escape joins the
 * attack. Its shaping grows with the level, as ours does below the threshold; so that goes as high as it can.
 */
function transient(saved: Saved, [fastRise, fastFall, slowRise, slowFall]: TransientTimes) {
  const output = saved.number('gs', 0, -24, 24);
  const atLead = (db: number): number => 1 + (dbToGain(db) - 1) * TYPICAL_LEAD;
  const slope = (atLead(saved.number('gt', 6, -24, 24)) * atLead(-output) - 1) / TYPICAL_LEAD;
  const mostChange = Math.abs(dbToGain(slope < 0 ? -ATTACK_RANGE_DB : ATTACK_RANGE_DB) - 1);
  const threshold = Math.min(1, mostChange / Math.abs(slope));
  const inTenthsOfDb = (gain: number): number => Math.round(10 * gainToDb(gain)) / 10 || 0;
  return {
    attack: inTenthsOfDb(1 + slope * threshold),
    threshold: inTenthsOfDb(threshold),
    output,
    fastRise: saved.number('fa', fastRise, 0.1, 10),
    fastFall: saved.number('fr', fastFall, 1, 200),
    slowRise: saved.number('sa', slowRise, 1, 100),
    slowFall: saved.number('sr', slowFall, 50, 1000),
    smoothing: saved.number('sm', 5, 0.1, 20),
  };
}

const LIMITER_LIMITS: Readonly<Record<string, Limits>> = {
  th: [-24, 0],
  sm: [-3, 0],
  ig: [-18, 18],
  rl: [10, 500],
  la: [0, 10],
  os: [1, 8],
};

export const converters: Converters = {
  Compressor: (saved) =>
    effectWith(new Compressor(), { ...curve(saved, SINGLE_KEYS, SINGLE_DEFAULTS, COMPRESSOR_LIMITS), link: 0 }),

  Expander: (saved) => effectWith(new Expander(), { ...expansion(saved, SINGLE_KEYS, SINGLE_DEFAULTS), link: 0 }),

  Gate: (saved) =>
    effectWith(new Gate(), {
      ...curve(saved, SINGLE_KEYS, [-40, 10, 1, 200, 1, 0], GATE_LIMITS),
      range: 60,
      hold: 0,
      link: 0,
    }),

  'Transient Shaper': (saved) => effectWith(new TransientShaper(), transient(saved, [1, 20, 20, 300])),

  'Multiband Compressor': (saved) =>
    effectWith(new MultibandCompressor(), {
      crossovers: readCrossovers(saved, FOUR_CORNERS),
      bands: COMPRESSOR_BANDS.map((defaults, i) =>
        curve(saved.at('bands').at(i), BAND_KEYS, defaults, COMPRESSOR_LIMITS),
      ),
      link: 0,
    }),

  'Multiband Expander': (saved) =>
    effectWith(new MultibandExpander(), {
      crossovers: readCrossovers(saved, FOUR_CORNERS),
      bands: EXPANDER_BANDS.map((defaults, i) => expansion(saved.at('bands').at(i), BAND_KEYS, defaults)),
      link: 0,
    }),

  'Multiband Transient': (saved) =>
    effectWith(new MultibandTransient(), {
      crossovers: readCrossovers(saved, TWO_CORNERS),
      bands: TRANSIENT_BANDS.map((times, i) => transient(saved.at('bands').at(i), times)),
    }),

  'Brickwall Limiter': (given, { warn }) => {
    const [badKey] =
      Object.entries(LIMITER_LIMITS).find(([key, [min, max]]) => {
        const value = given.number(key, Number.NaN);
        return given.raw(key) !== undefined && !(value >= min && value <= max);
      }) ?? [];
    if (badKey) warn(`Its "${badKey}" is not a number in range, so it opens at its defaults, as it does in EffeTune.`);
    const saved = badKey ? new Saved({}) : given;
    return effectWith(new Limiter(), {
      input: saved.number('ig', 0),
      ceiling: saved.number('th', 0) + saved.number('sm', -1),
      release: saved.number('rl', 100),
      lookahead: Math.max(1, Math.round(saved.number('la', 3))),
    });
  },

  'Auto Leveler': (saved) =>
    effectWith(new AutoLeveler(), {
      target: saved.number('tg', -18, -36, 0),
      window: saved.number('tw', 3000, 1000, 10_000) / 1000,
      maxBoost: saved.number('mg', 0, 0, 12),
      maxCut: Math.abs(saved.number('ng', -12, -36, 0)),
      attack: fromHalfLife(saved.number('at', 50, 1, 1000)),
      release: fromHalfLife(saved.number('rt', 5000, 10, 10_000)),
      gate: saved.number('gt', -60, -96, -24),
      holds: false,
    }),

  'Power Amp Sag': (saved) =>
    effectWith(new AmpSag(), {
      drive: saved.number('ss', 3, -18, 18),
      stiffness: saved.number('ps', 50, 0, 100),
      recovery: rounded(1000 / (2 + 0.18 * saved.number('rs', 40, 0, 100)), 3),
      link: saved.flag('mb', false) ? 0 : 100,
    }),
};
