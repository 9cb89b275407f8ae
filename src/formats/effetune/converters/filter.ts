import { Comb } from '@plugins/filter/comb/plugin';
import { PassFilter, type params } from '@plugins/filter/pass-filter/plugin';
import { type Effect, effectWith } from '@/chain';
import { slopeOf } from '@/dsp/filter-sections';
import type { Settings } from '@/params';
import type { Converters } from '../converter';
import type { Saved } from '../saved';

type Side = NonNullable<Settings<typeof params>['highPass']>;

const OFF: Side = { on: false };
/** The steepest of Narrow Range's slopes that one of our filters can match. */
const STACK_LIMIT = 24;

const passFilter = (highPass: Side, lowPass: Side): Effect => effectWith(new PassFilter(), { highPass, lowPass });

/** Slopes are saved as negative numbers, from 0 for off to `steepest`. */
function readSlope(saved: Saved, key: string, fallback: number, step: number, steepest: number): number {
  const options = Array.from({ length: steepest / step + 1 }, (_, count) => -count * step);
  return Math.abs(saved.oneOf(key, fallback, options));
}

function linkwitzRiley(saved: Saved, frequencyKey: string, slopeKey: string, steepest: number): Side {
  const slope = slopeOf(readSlope(saved, slopeKey, -24, 12, steepest));
  const frequency = saved.number(frequencyKey, 1000, 10, 40_000);
  return { on: slope !== undefined, frequency, slope, alignment: 'linkwitzRiley' };
}

/** Equal second-order sections, and a first-order one if the order is odd. */
function stack(frequency: number, dbPerOctave: number): Side {
  const slope = slopeOf(Math.min(dbPerOctave, STACK_LIMIT));
  return { on: slope !== undefined, frequency, slope, alignment: dbPerOctave > 12 ? 'linkwitzRiley' : 'butterworth' };
}

export const converters: Converters = {
  'Hi Pass Filter': (saved) => passFilter(linkwitzRiley(saved, 'fr', 'sl', 96), OFF),
  'Lo Pass Filter': (saved) => passFilter(OFF, linkwitzRiley(saved, 'fr', 'sl', 96)),
  'Band Pass Filter': (saved) => passFilter(linkwitzRiley(saved, 'hf', 'hs', 48), linkwitzRiley(saved, 'lf', 'ls', 48)),

  'Narrow Range': (saved) => {
    const highSlope = readSlope(saved, 'hs', saved.raw('hs') === undefined ? -24 : -12, 6, 48);
    const lowSlope = readSlope(saved, 'ls', -12, 6, 48);
    const filterFrom = (done: number): Effect =>
      passFilter(
        stack(saved.number('hf', 60, 20, 4000), highSlope - done),
        stack(saved.number('lf', 5000, 200, 40_000), lowSlope - done),
      );
    return (Math.max(highSlope, lowSlope) > STACK_LIMIT ? [0, STACK_LIMIT] : [0]).map(filterFrom);
  },

  'Comb Filter': (saved) =>
    effectWith(new Comb(), {
      type: (saved.raw('ct') ?? 'ff') === 'ff' ? 'notches' : 'peaks',
      frequency: saved.number('ff', 440, 20, 20_000),
      depth: 100 * saved.number('fg', 0.4, -1, 1),
      mix: saved.number('dw', 50, 0, 100),
    }),
};
