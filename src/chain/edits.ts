// Each edit returns the same chain if it changes nothing, so that no empty step reaches the undo history.

import { type JsonObject, sameJson } from '@/params';
import { allItems, type Chain, type Effect, type Group, type Item } from './document';

/** A place between items: before `index` in a group, or in the chain itself if there is no `groupId`. */
export interface Place {
  readonly groupId?: number;
  readonly index: number;
}

const END: Place = { index: Infinity };

/** Replaces one item, at any depth, with any number of others. */
export function splice<Parent extends Chain | Group>(
  parent: Parent,
  id: number,
  change: (item: Item) => Item[],
): Parent {
  const items = parent.items.flatMap((item) => {
    if (item.id === id) return change(item);
    return [item.kind === 'group' ? splice(item, id, change) : item];
  });
  const isSame = items.length === parent.items.length && items.every((item, index) => item === parent.items[index]);
  return isSame ? parent : { ...parent, items };
}

export function findItem(chain: Chain, id: number): Item | undefined {
  return allItems(chain).find((item) => item.id === id);
}

export function placeOf(chain: Chain, id: number): Place | undefined {
  for (const parent of [chain, ...allItems(chain).filter((item) => item.kind === 'group')]) {
    const index = parent.items.findIndex((item) => item.id === id);
    if (index >= 0) return 'id' in parent ? { groupId: parent.id, index } : { index };
  }
  return undefined;
}

export function insertItems(chain: Chain, added: readonly Item[], { groupId, index }: Place = END): Chain {
  if (added.length === 0) return chain;
  if (groupId === undefined) return { ...chain, items: chain.items.toSpliced(index, 0, ...added) };
  return splice(chain, groupId, (group) => [
    group.kind === 'group' ? { ...group, items: group.items.toSpliced(index, 0, ...added) } : group,
  ]);
}

export function insertItem(chain: Chain, item: Item, place?: Place): Chain {
  return insertItems(chain, [item], place);
}

export function removeItem(chain: Chain, id: number): Chain {
  return splice(chain, id, () => []);
}

/** `place` counts the items as they are once the moved one has been taken out. */
export function moveItem(chain: Chain, id: number, place: Place): Chain {
  const item = findItem(chain, id);
  if (!item || place.index < 0) return chain;
  const without = removeItem(chain, id);
  const moved = insertItem(without, item, place);
  // Nothing is inserted if the group is the item itself or lies within it.
  return moved === without || sameJson(placeOf(moved, id), placeOf(chain, id)) ? chain : moved;
}

export function switchItem(chain: Chain, id: number, on: boolean): Chain {
  return splice(chain, id, (item) => [item.on === on ? item : { ...item, on }]);
}

export function changeParams(chain: Chain, id: number, change: (params: JsonObject) => JsonObject): Chain {
  return splice(chain, id, (item) => {
    if (item.kind !== 'effect') return [item];
    const params = change(item.params);
    return [sameJson(params, item.params) ? item : { ...item, params }];
  });
}

export type EffectFields = Partial<Pick<Effect, 'dry' | 'input' | 'output' | 'channels' | 'tag' | 'modulations'>>;

export function changeEffect(chain: Chain, id: number, fields: EffectFields): Chain {
  return splice(chain, id, (item) => {
    if (item.kind !== 'effect') return [item];
    const isSame = Object.entries(fields).every(([key, value]) => sameJson(item[key as keyof EffectFields], value));
    return [isSame ? item : { ...item, ...fields }];
  });
}

export function renameGroup(chain: Chain, id: number, name: string): Chain {
  return splice(chain, id, (item) => [item.kind === 'group' && item.name !== name ? { ...item, name } : item]);
}
