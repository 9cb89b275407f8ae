// Edits as the app makes them, through its undo history.

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allItems, changeEffect, changeParams, newChain, newEffect, renameGroup, switchItem } from '@/chain';
import {
  copyOf,
  dragItems,
  groupItems,
  idsOf,
  insertAfter,
  outermost,
  removeItems,
  splitSides,
  stepItems,
  ungroup,
} from '@/chain/arrange';
import { makeParallel } from '@/chain/buses';
import { toLink } from '@/formats/link';
import { openChain } from '@/formats/open-chain';
import { toPresetFile } from '@/formats/preset-file';
import { anyChain, withoutIds } from '@/testing/any-chain';
import { canRedo, canUndo, chain, edit, redoEdit, startWith, undoEdit } from '@/ui/state/chain';
import { notices } from '@/ui/state/notices';

/** Each takes the chain, some of its ids, and a number. */
const EDITS = {
  add: (chain, ids) => insertAfter(chain, ids, [newEffect('gain')]),
  remove: removeItems,
  duplicate: (chain, ids) => insertAfter(chain, ids, outermost(chain, ids).map(copyOf)),
  step: (chain, ids, n) => stepItems(chain, ids, n % 2 ? 1 : -1, () => n % 3 > 0),
  drag: (chain, ids, n) => dragItems(chain, ids.slice(n % 2), ids[0], { groupId: ids[2], index: n % 4 }),
  group: groupItems,
  ungroup: (chain, ids) => ids.reduce(ungroup, chain),
  rename: (chain, [id], n) => renameGroup(chain, id, `“${n}”, é`),
  switch: (chain, [id], n) => switchItem(chain, id, n % 2 === 0),
  tune: (chain, [id], n) => changeParams(chain, id, (params) => ({ ...params, g: n / 7 })),
  route: (chain, [id], n) => changeEffect(chain, id, { dry: n, input: n % 5, output: n % 3, channels: [n % 8] }),
  split: (chain, [id]) => splitSides(chain, id),
  parallel: (chain, ids) => makeParallel(chain, ids, newEffect('gain'), newEffect('gain')),
};
const anyEdits = fc.array(
  fc.tuple(fc.constantFrom(...Object.keys(EDITS)), fc.array(fc.nat(), { minLength: 1, maxLength: 3 }), fc.nat(100)),
  { maxLength: 25, size: 'max' },
);

/** Gives every state that the chain went through. */
function makeEdits(first, edits) {
  startWith([first, newChain()]);
  const states = [structuredClone(first)];
  for (const [name, picks, n] of edits) {
    const before = chain.value;
    const all = idsOf(allItems(before));
    const ids = picks.map((pick) => all[pick % all.length]);
    edit((chain) => EDITS[name](chain, ids, n));
    if (chain.value !== before) states.push(structuredClone(chain.value));
  }
  return states;
}

test('any edits are undone and redone exactly, one step each, and no id is ever there twice', () => {
  fc.assert(
    fc.property(anyChain, anyEdits, (first, edits) => {
      const states = makeEdits(first, edits);
      for (const state of states.toReversed()) {
        const ids = idsOf(allItems(state));
        expect(new Set(ids).size).toBe(ids.length);
        expect(chain.value).toEqual(state);
        expect(canUndo.value).toBe(state !== states[0]);
        undoEdit();
      }
      while (canRedo.value) redoEdit();
      expect(chain.value).toEqual(states.at(-1));
    }),
  );
});

test('whatever edits make survives a link and a preset', () =>
  fc.assert(
    fc.asyncProperty(anyChain, anyEdits, async (first, edits) => {
      makeEdits(first, edits);
      for (const text of [toLink(chain.value, 'https://example.org/'), toPresetFile(chain.value)]) {
        expect(withoutIds((await openChain(text)).chain)).toEqual(withoutIds(chain.value));
      }
    }),
  ));

test('an edit that nests deeper than a link can hold is refused', () => {
  const effect = newEffect('gain');
  startWith([newChain([effect]), newChain()]);
  for (let i = 0; i < 9; i++) edit((chain) => groupItems(chain, [effect.id]));
  expect(allItems(chain.value)).toHaveLength(1 + 8);
  expect(notices.value.at(-1).text).toBe('That does not fit. Groups are nested more than 8 deep.');
});
