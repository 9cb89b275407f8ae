import fc from 'fast-check';
import { type Chain, type Item, newChain, newEffect, newGroup } from '@/chain';
import type { Json, JsonObject } from '@/params';

/** As JSON text holds it, which has no negative zero. */
export const anyJson: fc.Arbitrary<Json> = fc
  .jsonValue({ maxDepth: 3, stringUnit: 'binary' })
  .map((value) => JSON.parse(JSON.stringify(value)));

const text = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: fc.constantFrom(...'\'"()[],:!~_\\ a') }));
const objectOf = (key: fc.Arbitrary<string>): fc.Arbitrary<JsonObject> =>
  fc.dictionary(key, anyJson, { maxKeys: 2, noNullPrototype: true });
const unknown = objectOf(fc.constantFrom('later', 'z', '2nd'));
const bus = fc.integer({ min: 0, max: 4 });
const channels = fc.oneof(fc.constant('all' as const), fc.uniqueArray(fc.integer({ min: 0, max: 7 })));
const effect = fc
  .tuple(
    fc.string({ minLength: 1 }),
    fc.record({ on: fc.boolean(), params: objectOf(text), input: bus, output: bus, channels, unknown }),
  )
  .map(([type, fields]) => newEffect(type, fields));

function itemsOf(depth: number): fc.Arbitrary<Item[]> {
  if (depth === 0) return fc.array(effect, { maxLength: 2 });
  const group = fc
    .tuple(text, itemsOf(depth - 1), fc.record({ on: fc.boolean(), unknown }))
    .map(([name, items, fields]) => newGroup(name, items, fields));
  return fc.array(fc.oneof(effect, group), { maxLength: 3 });
}

/** For property tests: nested groups, awkward names, and fields from a later version. */
export const anyChain: fc.Arbitrary<Chain> = fc
  .tuple(itemsOf(2), text, unknown)
  .map(([items, name, later]) => ({ ...newChain(items, name), unknown: later }));

/** Ids are not stored, so chains are compared without them. */
export function withoutIds(parent: Chain | Item): object {
  const items = 'items' in parent ? parent.items.map(withoutIds) : undefined;
  return { ...parent, id: undefined, items };
}
