import fc from 'fast-check';
import { beforeEach, expect, test } from 'vitest';
import { allItems, insertItem, newChain, newEffect, newGroup } from '@/chain';
import { toStored } from '@/formats/stored-chain';
import {
  canUndo,
  chain,
  chains,
  copyChainTo,
  edit,
  isComparing,
  otherSide,
  redoEdit,
  startWith,
  swapChains,
  takeSide,
  uiStateOf,
  undoEdit,
} from './chain';
import { runningChains } from './listening';

const PRESET = newChain([newEffect('gain'), newGroup('Both', [newEffect('eq', { params: { p: -3 } })])], 'Preset');
const rename = (name) => edit((chain) => ({ ...chain, name }));
const names = () => chains.value.map(({ name }) => name);

function reset() {
  startWith([newChain(), newChain()]);
  takeSide(0);
  isComparing.value = true;
}
beforeEach(reset);

test('a copy is the same chain with its cards as they were, and can be undone where it landed', () => {
  edit(() => PRESET);
  uiStateOf(PRESET.items[1].items[0].id).value = { band: 2 };
  copyChainTo(1);
  takeSide(1);
  expect(toStored(chain.value)).toEqual(toStored(PRESET));
  expect(uiStateOf(chain.value.items[1].items[0].id).value).toEqual({ band: 2 });
  undoEdit();
  expect(names()).toEqual(['Preset', '']);
});

test('each chain has its own history, which it keeps in a swap', () => {
  rename('one');
  rename('two');
  takeSide(1);
  expect(canUndo.value).toBe(false);
  rename('other');
  swapChains();
  undoEdit();
  expect(names()).toEqual(['other', 'one']);
});

test('a switch of sides gives the engine nothing new, and only the chain at hand runs after a comparison', () => {
  edit(() => PRESET);
  copyChainTo(1);
  const running = runningChains.value;
  takeSide(1);
  expect(runningChains.value).toBe(running);
  isComparing.value = false;
  expect(runningChains.value.map(({ items }) => items.length)).toEqual([0, 2]);
});

test('whatever is done, the two chains share no id', () => {
  const steps = [
    () => edit(() => PRESET),
    () => edit((chain) => insertItem(chain, newEffect('gain'))),
    () => edit(() => chains.value[otherSide.value]),
    () => copyChainTo(otherSide.value),
    () => takeSide(otherSide.value),
    swapChains,
    undoEdit,
    redoEdit,
  ];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...steps), { maxLength: 30, size: 'max' }), (taken) => {
      reset();
      for (const step of taken) {
        step();
        const ids = chains.value.flatMap(allItems).map(({ id }) => id);
        expect(new Set(ids).size).toBe(ids.length);
      }
    }),
  );
});
