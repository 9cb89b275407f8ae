import { type PartitionedFilters, partitionFilters } from '@/dsp/convolution';
import type { Preparation, Values } from '@/plugin';
import type { Curve } from './curve';
import { designCurve } from './design';
import type { params } from './plugin';

export interface PreparedCurve {
  readonly filters: PartitionedFilters;
  readonly latencyFrames: number;
  readonly errorDb: number;
}

type Input = { readonly curve: Curve; readonly linearPhase: boolean };

/** The curve as it is heard. */
export const scaledCurve = ({ curve, amount }: Pick<Values<typeof params>, 'curve' | 'amount'>): Curve =>
  curve.map(([hz, db]) => [hz, (db * amount) / 100]);

export const preparation: Preparation<Values<typeof params>, Input, PreparedCurve> = {
  inputOf(values) {
    const curve = scaledCurve(values);
    return curve.some(([, db]) => db !== 0) ? { curve, linearPhase: values.linearPhase } : undefined;
  },
  run({ curve, linearPhase }, { sampleRate }) {
    const { taps, ...rest } = designCurve(curve, sampleRate, linearPhase);
    return { filters: partitionFilters([taps]), ...rest };
  },
};
