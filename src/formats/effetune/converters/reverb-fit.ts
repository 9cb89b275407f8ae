// Finds the settings of Room, Plate or Hall that follow a reverb's decay time and level over frequency.

import type { SpaceParams, SpaceValues } from '@plugins/reverb/space-params';
import { cutsDb, tailWith } from '@plugins/reverb/space-response';
import { dbToGain, powerToDb } from '@/dsp';
import { MIDDLE_HZ, onsetMsOf, type Space } from '@/dsp/reverb-design';
import { clamp, positionOfValue, valueAtPosition } from '@/params';
import { rounded } from '../rounding';
import { mixAndOutput } from './wet-and-dry';

export interface ReverbTarget {
  secondsAt(hz: number): number;
  /** The energy gain of each wet output, before `wet`. */
  energyAt(hz: number): number;
  /** When the wet signal sets in. */
  readonly onsetMs: number;
  /** Between the wet outputs. */
  readonly correlation: number;
  readonly dry: number;
  readonly wet: number;
}

type Fitted = 'decay' | 'damping' | 'dampingFrequency' | 'bassDecay' | 'bassFrequency' | 'lowCut' | 'highCut';

const OCTAVES = [125, 250, 500, 1000, 2000, 4000, 8000];
const FINEST_STEP = 1 / 256;
const MOST_ROUNDS = 60;

/** Moves one slider at a time for as long as that lowers the error, in ever finer steps. */
function descend(
  params: SpaceParams,
  start: SpaceValues,
  names: readonly Fitted[],
  errorOf: (values: SpaceValues) => number,
): SpaceValues {
  let best = start;
  let least = errorOf(start);
  for (let step = 1 / 4, round = 0; step >= FINEST_STEP && round < MOST_ROUNDS; round++) {
    const before = least;
    for (const name of names) {
      const { info } = params.refs[name];
      for (const move of [step, -step]) {
        const position = clamp(positionOfValue(info, best[name]) + move, 0, 1);
        const tried = { ...best, [name]: rounded(valueAtPosition(info, position), 3) };
        const error = errorOf(tried);
        if (error < least) [best, least] = [tried, error];
      }
    }
    if (least > 0.99 * before) step /= 2;
  }
  return best;
}

export function fitReverb(params: SpaceParams, space: Space, target: ReverbTarget): SpaceValues {
  // An octave counts by its amplitude, so one that is barely heard barely matters.
  const weights = OCTAVES.map((hz) => Math.sqrt(target.energyAt(hz)));
  const total = weights.reduce((sum, weight) => sum + weight);
  const meanOf = (valueAt: (hz: number) => number): number =>
    OCTAVES.reduce((sum, hz, octave) => sum + weights[octave] * valueAt(hz), 0) / total;

  const usual = params.refs.decay.info;
  const decay = rounded(clamp(target.secondsAt(MIDDLE_HZ), usual.min, usual.max), 3);
  const size = Math.round(clamp(100 * Math.sqrt(decay / usual.default), 50, 200));
  const start = params.read(params.write({ decay, size, bassDecay: 100, lowCut: 20, highCut: 20_000 }));
  const timed = descend(
    params,
    start,
    ['damping', 'dampingFrequency', 'bassDecay', 'bassFrequency', 'decay'],
    (values) => {
      const tail = tailWith(space, values);
      return meanOf((hz) => Math.log(tail.secondsAt(hz) / target.secondsAt(hz)) ** 2);
    },
  );

  const tail = tailWith(space, timed);
  const shortfallDb = (values: SpaceValues, hz: number): number =>
    powerToDb(target.energyAt(hz) / tail.energyAt(hz)) - cutsDb(values, hz);
  const gainDb = (values: SpaceValues): number => meanOf((hz) => shortfallDb(values, hz));
  const toned = descend(params, timed, ['highCut', 'lowCut'], (values) => {
    const db = gainDb(values);
    return meanOf((hz) => (shortfallDb(values, hz) - db) ** 2);
  });

  return {
    ...toned,
    ...mixAndOutput(target.dry, target.wet * dbToGain(gainDb(toned))),
    preDelay: Math.max(0, Math.round(target.onsetMs - onsetMsOf(space))),
    width: Math.round((200 / Math.PI) * Math.acos(target.correlation)),
  };
}
