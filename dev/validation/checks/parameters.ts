import { type Json, type JsonObject, sameJson } from '@/params';
import { typicalCases } from '../cases';
import { type Check, counted, verdict } from '../check';
import type { Knob, Subject } from '../subject';

const isNumber = ({ kind }: Knob): boolean => kind === 'continuous' || kind === 'integer';
const show = (value: unknown): string => (typeof value === 'number' ? String(value) : JSON.stringify(value));

/** Each knob with settings in which it exists: a list that starts empty has no items to set. */
function placedKnobs(subject: Subject): [Knob, JsonObject][] {
  const counts = subject.knobs.filter(({ kind }) => kind === 'count');
  const filled = counts.reduce((params, knob) => knob.set(params, knob.valueAt(1)), subject.defaults);
  return subject.knobs.map((knob) => [knob, knob.get(subject.defaults) === undefined ? filled : subject.defaults]);
}

export const roundTrip: Check = {
  id: 'round-trip',
  title: 'Parameter round trip',
  run(subject) {
    const errors: string[] = [];
    const warnings: string[] = [];
    for (const [knob, params] of placedKnobs(subject)) {
      for (const value of isNumber(knob) ? [...knob.values, knob.valueAt(0.37)] : knob.values) {
        const changed = knob.set(params, value);
        const [held, reopened] = [knob.get(changed), knob.get(subject.reopen(changed))];
        if (!sameJson(held, value)) errors.push(`${knob.name} was set to ${show(value)} and reads ${show(held)}.`);
        else if (!sameJson(reopened, held))
          errors.push(`${knob.name} is saved as ${show(held)}, opens as ${show(reopened)}.`);
        const typing = knob.typingProblem?.(value);
        if (typing) warnings.push(`${knob.name} ${typing}.`);
      }
    }
    for (const { name, params } of typicalCases(subject)) {
      const reopened = subject.reopen(params);
      const changed = subject.knobs.filter((knob) => !sameJson(knob.get(reopened), knob.get(params)));
      errors.push(...changed.map((knob) => `${knob.name} changes when ${name} is saved and opened.`));
    }
    return verdict(`${counted(subject.knobs.length, 'parameter')} set, saved and opened again.`, errors, warnings);
  },
};

function wrongValuesFor({ kind, values }: Knob): unknown[] {
  const samples: unknown[] = [null, Number.NaN, 'not a value', { unheard: 'of' }, [[{}]]];
  // Only its author knows what a data parameter may hold, but no JSON holds NaN.
  if (kind === 'data') return [Number.NaN, [Number.NaN], [[Number.NaN, Number.NaN]]];
  return typeof values[0] === 'boolean' ? [...samples, 7] : samples;
}

function rangeProblems(knob: Knob, params: JsonObject): string[] {
  const [min, max] = knob.values as number[];
  return [min - 1e6, max + 1e6, -Infinity, Infinity].flatMap((value) => {
    const held: Json | undefined = knob.get(knob.set(params, value));
    const isInside = typeof held === 'number' && held >= min && held <= max;
    return isInside ? [] : [`${knob.name} takes ${show(held)}, outside ${min} to ${max}.`];
  });
}

export const badValues: Check = {
  id: 'bad-values',
  title: 'Wrong types and values out of range',
  run(subject) {
    const problems = placedKnobs(subject).flatMap(([knob, params]) => {
      if (knob.kind === 'count') return [];
      // Away from the default, so that falling back to it is not taken for keeping the old value.
      const before = knob.set(
        params,
        knob.values.find((value) => !sameJson(value, knob.get(params))) ?? knob.get(params),
      );
      const taken = wrongValuesFor(knob).filter(
        (value) => !sameJson(knob.get(knob.set(before, value)), knob.get(before)),
      );
      const types = taken.length > 0 ? [`${knob.name} does not keep its value when given ${show(taken[0])}.`] : [];
      return isNumber(knob) ? [...types, ...rangeProblems(knob, params).slice(0, 1)] : types;
    });
    return verdict('A wrong type keeps the old value, and numbers stay in range.', problems);
  },
};
