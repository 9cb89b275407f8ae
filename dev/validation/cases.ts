// The settings that checks try.

import { Random } from '@/dsp';
import type { Json } from '@/params';
import type { Case, Knob, Subject } from './subject';

export const audibleKnobs = ({ knobs }: Subject): Knob[] =>
  knobs.filter(({ viewOnly, kind }) => !viewOnly && kind !== 'data');

export const defaultCase = ({ defaults }: Subject): Case => ({ name: 'the defaults', params: defaults });

/** Presets first: at their defaults many effects do nothing. */
export const typicalCases = (subject: Subject): Case[] => [...subject.presets, defaultCase(subject)];

export const withValue = ({ name, params }: Case, knob: Knob, value: Json): Case => ({
  name: `${name} with ${knob.name} at ${JSON.stringify(value)}`,
  params: knob.set(params, value),
});

/** Lists keep their length, with one item at least: only the first and last of the initial items have knobs. */
function everyKnobAt(subject: Subject, name: string, position: () => number): Case {
  let params = subject.defaults;
  for (const knob of audibleKnobs(subject)) {
    params = knob.set(params, knob.kind === 'count' ? knob.get(params) || 1 : knob.valueAt(position()));
  }
  return { name, params };
}

export const cornerCases = (subject: Subject): Case[] => [
  everyKnobAt(subject, 'everything at its minimum', () => 0),
  everyKnobAt(subject, 'everything at its maximum', () => 1),
];

/** Seeded. Every other one takes only the ends of each range, where faults gather. */
export function randomCases(subject: Subject, count: number): Case[] {
  const random = new Random(count);
  return Array.from({ length: count }, (_, index) => {
    const round = index % 2 === 0 ? Number : Math.round;
    const { params } = everyKnobAt(subject, '', () => round((random.next() + 1) / 2));
    return { name: `the settings ${JSON.stringify(params)}`, params };
  });
}
