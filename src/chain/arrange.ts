// Edits of several items at once. Like those in edits.ts, each returns the same chain if it changes nothing.

import { allItems, type Chain, type Effect, type Group, type Item, newEffect, newGroup } from './document';
import { findItem, insertItems, moveItem, type Place, placeOf, removeItem, splice } from './edits';

export type Ids = readonly number[];
export type Direction = -1 | 1;

export const idsOf = (items: readonly Item[]): number[] => items.map(({ id }) => id);

/** The items with these ids, in signal order. A group stands for its contents, so those are left out. */
export function outermost({ items }: Chain | Group, ids: Ids): Item[] {
  return items.flatMap((item) => (ids.includes(item.id) ? [item] : item.kind === 'group' ? outermost(item, ids) : []));
}

/** The same item, with ids of its own throughout. */
export function copyOf(item: Item): Item {
  if (item.kind === 'effect') return newEffect(item.type, item);
  return newGroup(item.name, item.items.map(copyOf), { on: item.on, unknown: item.unknown });
}

/** Inserts after the last of `ids` or, if there is none, at the end. */
export function insertAfter(chain: Chain, ids: Ids, added: readonly Item[]): Chain {
  const last = outermost(chain, ids).at(-1);
  return last ? splice(chain, last.id, () => [last, ...added]) : insertItems(chain, added);
}

export function removeItems(chain: Chain, ids: Ids): Chain {
  return ids.reduce(removeItem, chain);
}

/** Takes `items` out, and puts `replacement` where the one called `anchorId` was. */
function gather(chain: Chain, items: readonly Item[], anchorId: number, replacement: readonly Item[]): Chain {
  const others = idsOf(items).filter((id) => id !== anchorId);
  return splice(removeItems(chain, others), anchorId, () => [...replacement]);
}

/** Moves one item as `moveItem` does. If it is among `ids`, the rest of them come along, in their order. */
export function dragItems(chain: Chain, ids: Ids, draggedId: number, place: Place): Chain {
  const items = outermost(chain, ids);
  const moved = moveItem(chain, draggedId, place);
  if (moved === chain || !idsOf(items).includes(draggedId)) return moved;
  const gathered = gather(moved, items, draggedId, items);
  // It is gone if it was dropped into a group that came along.
  return findItem(gathered, draggedId) ? gathered : chain;
}

function nextPlace(chain: Chain, id: number, by: Direction, isOpen: (group: Group) => boolean): Place | undefined {
  const place = placeOf(chain, id);
  if (!place) return undefined;
  const parent = place.groupId === undefined ? undefined : (findItem(chain, place.groupId) as Group);
  const neighbour: Item | undefined = (parent ?? chain).items[place.index + by];
  if (neighbour?.kind === 'group' && isOpen(neighbour)) {
    return { groupId: neighbour.id, index: by > 0 ? 0 : neighbour.items.length };
  }
  if (neighbour) return { ...place, index: place.index + by };
  const outside = parent && placeOf(chain, parent.id);
  return outside && { ...outside, index: outside.index + (by > 0 ? 1 : 0) };
}

/** One step up or down: past a neighbour, into an open group, or out of a group at its end. */
export function stepItems(chain: Chain, ids: Ids, by: Direction, isOpen: (group: Group) => boolean): Chain {
  const items = outermost(chain, ids);
  let stepped = chain;
  for (const { id } of by < 0 ? items : items.toReversed()) {
    const place = nextPlace(stepped, id, by, (group) => isOpen(group) && !ids.includes(group.id));
    if (!place) return chain;
    stepped = moveItem(stepped, id, place);
  }
  return stepped;
}

/** The new group stands where the first of the items stood. */
export function groupItems(chain: Chain, ids: Ids): Chain {
  const items = outermost(chain, ids);
  return items.length > 0 ? gather(chain, items, items[0].id, [newGroup('', items)]) : chain;
}

/** The contents of a group that was off are switched off, so that the sound stays as it is. */
export function ungroup(chain: Chain, id: number): Chain {
  return splice(chain, id, (item) =>
    item.kind === 'group' ? item.items.map((inner) => (item.on ? inner : { ...inner, on: false })) : [item],
  );
}

/** One effect becomes two, on the left and on the right, which can then be set apart. */
export function splitSides(chain: Chain, id: number): Chain {
  return splice(chain, id, (item): Item[] => {
    if (item.kind !== 'effect') return [item];
    const left: Effect = { ...item, channels: [0] };
    return [left, copyOf({ ...item, channels: [1] })];
  });
}

/** Of the items in both chains, the one nearest to where `id` was: itself, the next, or else the one before. */
export function nearestSurvivor(before: Chain, after: Chain, id: number): number | undefined {
  const order = idsOf(allItems(before));
  const at = Math.max(0, order.indexOf(id));
  const left = new Set(idsOf(allItems(after)));
  return [...order.slice(at), ...order.slice(0, at).reverse()].find((other) => left.has(other));
}
