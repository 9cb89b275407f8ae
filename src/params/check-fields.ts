import { constrain } from './constrain';
import { sameJson } from './json';
import type { Field, Fields } from './types';

/** Throws if a level of a table is declared wrongly, so that its author finds out on the first run. */
export function checkFields(fields: Fields): void {
  const keys = new Set<string>();
  for (const [name, field] of Object.entries(fields)) {
    const problem = keys.has(field.key) ? `repeats the key "${field.key}"` : problemWith(field);
    if (problem) throw new Error(`The parameter "${name}" ${problem}.`);
    keys.add(field.key);
  }
}

function problemWith(field: Field): string | undefined {
  if (!/^[a-z]+$/i.test(field.key) || field.key in Object.prototype) return 'needs a key made of letters only';
  if (field.kind === 'group') return undefined;
  if (field.kind === 'list') {
    const isTooLong = Math.max(field.minCount, field.initial.length) > field.items.length;
    return isTooLong ? 'starts with more items than it can hold' : undefined;
  }
  if (field.kind === 'continuous' || field.kind === 'integer') {
    if (!(field.min < field.max)) return 'needs a minimum below its maximum';
    if (typeof field.shape === 'object' && !(field.shape.power > 0)) return 'needs a power above zero';
    if (field.shape === 'exponential' && field.min <= 0) return 'is exponential, so its minimum must be above zero';
  }
  if (field.kind === 'choice' && new Set(field.options.map(({ key }) => key)).size < field.options.length) {
    return 'has two options with the same key';
  }
  return sameJson(constrain(field, field.default), field.default) ? undefined : 'has a default that it cannot take';
}
