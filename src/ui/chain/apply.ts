// What the actions on cards have in common.

import { batch, signal } from '@preact/signals';
import { allItems, type Chain, findItem, type Group, type Item, placeOf } from '@/chain';
import { type Direction, type Ids, idsOf, insertAfter, stepItems } from '@/chain/arrange';
import { cardIdOf, focusCard, hasFlag, select, selectedIds } from '../state/cards';
import { chain, edit } from '../state/chain';
import { nameOf } from './names';

/** For screen readers: the outcome of an edit that the focus does not tell. */
export const announcement = signal('');

/** Makes an edit, and gives the items that it added. It adds none if it was refused. */
export function editAndFindNew(change: (chain: Chain) => Chain): Item[] {
  const before = new Set(idsOf(allItems(chain.peek())));
  edit(change);
  return allItems(chain.peek()).filter(({ id }) => !before.has(id));
}

/** The focus, and any selection, move on to what is new, so that the next insertion follows it. */
export function insertCards(items: readonly Item[], afterIds: Ids): void {
  batch(() => {
    if (editAndFindNew((chain) => insertAfter(chain, afterIds, items)).length === 0) return;
    if (selectedIds.peek().length > 0) select(idsOf(items));
    focusCard(items.at(-1)?.id);
  });
}

export function stepCards(ids: Ids, by: Direction): void {
  const focused = cardIdOf(document.activeElement);
  const id = focused !== undefined && ids.includes(focused) ? focused : ids[0];
  edit((chain) => stepItems(chain, ids, by, (group) => !hasFlag(group.id, 'folded')));
  focusCard(id);
  const { groupId, index = 0 } = placeOf(chain.peek(), id) ?? {};
  const group = groupId === undefined ? undefined : (findItem(chain.peek(), groupId) as Group);
  const count = (group ?? chain.peek()).items.length;
  announcement.value = `Place ${index + 1} of ${count} in ${group ? nameOf(group) : 'the chain'}`;
}
