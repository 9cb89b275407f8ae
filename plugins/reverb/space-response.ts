import { powerToDb } from '@/dsp';
import { layLines, type Space, type Tail, tailOf } from '@/dsp/reverb-design';
import type { SpaceValues } from './space-params';

export type TailValues = Pick<
  SpaceValues,
  'size' | 'decay' | 'damping' | 'dampingFrequency' | 'bassDecay' | 'bassFrequency'
>;

/** The tail that these settings give, before the cuts. */
export const tailWith = (space: Space, values: TailValues): Tail =>
  tailOf(layLines(space, values.size / 100), {
    seconds: values.decay,
    bassFactor: values.bassDecay / 100,
    bassHz: values.bassFrequency,
    damping: values.damping / 100,
    dampingHz: values.dampingFrequency,
  });

/** The gain of the two cuts, which are Butterworth filters of the second order. */
export const cutsDb = ({ lowCut, highCut }: Pick<SpaceValues, 'lowCut' | 'highCut'>, hz: number): number =>
  -powerToDb((1 + (lowCut / hz) ** 4) * (1 + (hz / highCut) ** 4));
