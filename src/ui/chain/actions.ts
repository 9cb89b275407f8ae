// What can be done to the cards with given ids. Each is at most one undo step. commands/sets/cards.ts names them.

import { batch } from '@preact/signals';
import { allEffects, allItems, type Item, newChain, newEffect, switchItem } from '@/chain';
import {
  copyOf,
  groupItems,
  type Ids,
  idsOf,
  nearestSurvivor,
  outermost,
  removeItems,
  splitSides,
  ungroup,
} from '@/chain/arrange';
import { freeBus, makeParallel, seriesOf } from '@/chain/buses';
import { cardIdOf, focusCard, hasFlag, renamingId, select, selectedIds, setFlag } from '../state/cards';
import { chain, edit, soloId, uiStateOf } from '../state/chain';
import { inform } from '../state/notices';
import { announcement, editAndFindNew, insertCards, stepCards } from './apply';
import { copyItems, pasteFromClipboard } from './clipboard';
import { nameOf } from './names';

/** A parallel path adds to the music. From here it raises the level by about 2 dB, not by 6. */
const RETURN_GAIN_DB = -12;

const itemsOf = (ids: Ids): Item[] => outermost(chain.peek(), ids);

export const moveUp = (ids: Ids): void => stepCards(ids, -1);
export const moveDown = (ids: Ids): void => stepCards(ids, 1);
export const copy = (ids: Ids): Promise<void> => copyItems(itemsOf(ids));
export const paste = pasteFromClipboard;

export function cut(ids: Ids): void {
  void copy(ids);
  remove(ids);
}

export function duplicate(ids: Ids): void {
  const items = itemsOf(ids);
  const copies = items.map(copyOf);
  const originals = allItems(newChain(items));
  for (const [index, { id }] of allItems(newChain(copies)).entries()) {
    uiStateOf(id).value = uiStateOf(originals[index].id).peek();
  }
  insertCards(copies, ids);
}

export function remove(ids: Ids): void {
  const before = chain.peek();
  batch(() => {
    announcement.value = `Removed ${itemsOf(ids).map(nameOf).join(', ')}`;
    select(selectedIds.peek().filter((id) => !ids.includes(id)));
    edit((chain) => removeItems(chain, ids));
    focusCard(nearestSurvivor(before, chain.peek(), ids[0]));
  });
}

export function switchOnOff(ids: Ids): void {
  const items = itemsOf(ids);
  const on = !items.some((item) => item.on);
  edit((chain) => items.reduce((edited, { id }) => switchItem(edited, id, on), chain));
}

/** Ends the solo if it is on this card, or if there is no one card to give it to. */
export function solo(ids: Ids): void {
  const items = itemsOf(ids);
  const id = items.length === 1 ? items[0].id : undefined;
  soloId.value = soloId.peek() === id ? undefined : id;
}

export function showRouting([id]: Ids): void {
  const isShown = !hasFlag(id, 'routing');
  setFlag(id, 'routing', isShown);
  focusCard(id, isShown ? '.card-routing .track' : '.grip');
}

export function runInParallel(ids: Ids): void {
  if (freeBus(chain.peek()) === undefined) inform('Every bus is in use, so there is none for another path.');
  else if (seriesOf(chain.peek(), ids).length === 0) inform('A parallel path needs effects that are all on one bus.');
  else {
    const back = newEffect('gain', { params: { g: RETURN_GAIN_DB } });
    edit((chain) => makeParallel(chain, ids, newEffect('gain'), back));
    select([]);
    focusCard(back.id);
  }
}

export function splitLeftRight([id]: Ids): void {
  setFlag(id, 'routing', false);
  focusCard(editAndFindNew((chain) => splitSides(chain, id))[0]?.id);
}

export function group(ids: Ids): void {
  const [made] = editAndFindNew((chain) => groupItems(chain, ids));
  if (!made) return;
  select([]);
  focusCard(made.id);
}

export function dissolve(ids: Ids): void {
  const before = chain.peek();
  edit((chain) => idsOf(itemsOf(ids)).reduce(ungroup, chain));
  select([]);
  focusCard(nearestSurvivor(before, chain.peek(), ids[0]));
}

export function rename([id]: Ids): void {
  renamingId.value = id;
}

/** Folds them all or, if they all are folded, unfolds them. */
export function fold(ids: Ids): void {
  const isFolded = ids.some((id) => !hasFlag(id, 'folded'));
  batch(() => {
    for (const id of ids) setFlag(id, 'folded', isFolded);
  });
  if (isFolded) focusCard(cardIdOf(document.activeElement?.closest('.view') ?? null));
}

/** Groups stay open, so that the whole chain is in sight. */
export function foldAll(): void {
  fold(idsOf(allEffects(chain.peek())));
}

export function deselect(): void {
  if (document.activeElement?.closest('.selection-bar')) focusCard(selectedIds.peek()[0]);
  select([]);
}
