// The Sub Synth's filters, for its processor (ramps) and its view (numbers).

import { butterworth, type Section } from '@/dsp/filter-sections';

export type CutSlope = '0' | '6' | '12' | '18' | '24';

type Cuts<Value> = Readonly<Record<'lowCut' | 'highCut' | 'dryCut', Value>> &
  Readonly<Record<'lowCutSlope' | 'highCutSlope' | 'dryCutSlope', CutSlope>>;

/** Second-order Butterworth sections in series, and a first-order one for what is left: none of them rings. */
function cut<Value>(type: 'lowPass' | 'highPass', frequency: Value, slope: CutSlope): Section<Value>[] {
  const order = Number(slope) / 6;
  return [Math.min(order, 2), Math.max(order - 2, 0)].flatMap((part) => butterworth(type, part, frequency));
}

export const synthSections = <Value>(cuts: Cuts<Value>): Section<Value>[] => [
  ...cut('highPass', cuts.lowCut, cuts.lowCutSlope),
  ...cut('lowPass', cuts.highCut, cuts.highCutSlope),
];

export const drySections = <Value>(cuts: Cuts<Value>): Section<Value>[] =>
  cut('highPass', cuts.dryCut, cuts.dryCutSlope);
