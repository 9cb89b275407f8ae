// The bands of EffeTune's parametric equalizers, which all share one layout of keys.

import { usesGain } from '@plugins/eq/parametric-eq/bands';
import { ParametricEq, params as parametric } from '@plugins/eq/parametric-eq/plugin';
import { type Effect, effectWith } from '@/chain';
import type { FilterType } from '@/dsp';
import type { ConverterContext } from '../converter';
import type { Saved } from '../saved';

export interface Band {
  readonly type: FilterType;
  readonly frequency: number;
  readonly gain: number;
  readonly q: number;
  readonly on: boolean;
}

export interface Limits {
  readonly hz: readonly [number, number];
  readonly gainDb: number;
  readonly q: number;
  readonly shelfQ: number;
}

const TYPES = new Map<string, FilterType>([
  ['pk', 'bell'],
  ['ls', 'lowShelf'],
  ['hs', 'highShelf'],
  ['lp', 'lowPass'],
  ['hp', 'highPass'],
  ['bp', 'bandPass'],
  ['no', 'notch'],
  ['ap', 'allPass'],
]);
export const FIVE_CENTRES_HZ = [100, 316, 1000, 3160, 10_000];
/** Where a curve stands in for filters, it is that of the filters at this rate. */
export const CURVE_RATE = 48_000;

/** None if the band does nothing, whether it is on or not. */
export function readBand(saved: Saved, index: number, defaultHz: number, defaultQ: number, limits: Limits): Band[] {
  const type = TYPES.get(saved.text(`t${index}`, 'pk'));
  const gain = saved.number(`g${index}`, 0, -limits.gainDb, limits.gainDb);
  if (!type || (usesGain(type) && gain === 0)) return [];
  const frequency = saved.number(`f${index}`, defaultHz, ...limits.hz);
  const q = saved.number(
    `q${index}`,
    defaultQ,
    0.1,
    type === 'lowShelf' || type === 'highShelf' ? limits.shelfQ : limits.q,
  );
  return [{ type, frequency, gain: usesGain(type) ? gain : 0, q, on: saved.flag(`e${index}`, true) }];
}

export function parametricEq(bands: readonly Band[], { warn }: ConverterContext, linearPhase = false): Effect {
  const effect = effectWith(new ParametricEq(), { bands, linearPhase });
  for (const [position, kept] of parametric.read(effect.params).bands.entries()) {
    const { frequency, gain, q } = bands[position];
    if (kept.frequency === frequency && kept.gain === gain && kept.q === q) continue;
    warn(`The band at ${frequency} Hz is out of range, and became ${kept.frequency} Hz, ${kept.gain} dB, Q ${kept.q}.`);
  }
  return effect;
}
