import type { Section } from '@/dsp/filter-sections';

/** The highest Q at which a shelf does not ring. */
const GENTLE_Q = 0.5;

export function sectionsOf<Value>({ tilt, pivot }: Readonly<Record<'tilt' | 'pivot', Value>>): Section<Value>[] {
  return [{ type: 'tilt', frequency: pivot, q: GENTLE_Q, gain: tilt }];
}
