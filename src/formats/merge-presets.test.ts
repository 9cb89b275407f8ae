import fc from 'fast-check';
import { expect, test } from 'vitest';
import { newChain, newEffect } from '@/chain';
import { presetsToAdd } from './merge-presets';
import { effectOf, nameKeyOf } from './preset';
import { MAX_PRESETS } from './preset-file';

const gain = (name, g, isEffect = false) => ({
  chain: newChain([newEffect('gain', { params: { g } })], name),
  isEffect,
});
const namesOf = (presets) => presets.map(({ chain }) => chain.name);
const soundOf = (preset) => `${preset.chain.items[0].params.g} ${effectOf(preset)?.type}`;

test('a taken name gets a number, whatever its case or its Unicode form', () => {
  const incoming = [gain('ZOË', 2), gain('Zoe\u0308', 3), gain('Zoë', 1), gain('Zoë', 4, true), gain(' ', 5)];
  expect(namesOf(presetsToAdd([gain('Zoë', 1)], incoming))).toEqual(['ZOË (2)', 'Zoe\u0308 (3)', 'Zoë', 'Untitled']);
});

test('a merge loses no sound, repeats no name, and adds nothing the second time', () => {
  const name = fc.constantFrom('a', 'A', 'a (2)', '', 'Untitled', '__proto__');
  const presets = fc.array(fc.tuple(name, fc.nat(3), fc.boolean()).map((parts) => gain(...parts)));
  fc.assert(
    fc.property(presets, presets, (first, incoming) => {
      const kept = presetsToAdd([], first);
      const all = [...kept, ...presetsToAdd(kept, incoming)];
      expect(new Set(all.map(soundOf))).toEqual(new Set([...first, ...incoming].map(soundOf)));
      expect(new Set(all.map((preset) => nameKeyOf(preset))).size).toBe(all.length);
      expect(presetsToAdd(all, incoming)).toEqual([]);
    }),
  );
});

test('a file full of presets with one name is numbered through', () => {
  const incoming = Array.from({ length: MAX_PRESETS }, (_, i) => gain('a', i));
  expect(namesOf(presetsToAdd([], incoming)).at(-1)).toBe(`a (${MAX_PRESETS})`);
});
