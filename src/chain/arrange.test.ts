import { expect, test } from 'vitest';
import { withoutIds } from '@/testing/any-chain';
import { activeEffects, allItems, changeEffect, newChain, newEffect, newGroup, renameGroup, switchItem } from '.';
import {
  copyOf,
  dragItems,
  groupItems,
  idsOf,
  insertAfter,
  nearestSurvivor,
  removeItems,
  splitSides,
  stepItems,
  ungroup,
} from './arrange';

const [a, b, c, d, e, n] = [...'abcden'].map((type) => newEffect(type));
const group = newGroup('group', [b, c]);
const chain = newChain([a, group, d, e]);
const outline = ({ items }) => items.map((item) => (item.kind === 'group' ? `(${outline(item)})` : item.type)).join('');
const step = (items, by, isOpen = true) => stepItems(chain, idsOf(items), by, () => isOpen);

test.each([
  ['step down into a group', step([a], 1), '(abc)de'],
  ['step up into a group', step([d], -1), 'a(bcd)e'],
  ['step over a folded group', step([a], 1, false), '(bc)ade'],
  ['step out of the top of a group', step([b], -1), 'ab(c)de'],
  ['step out of its bottom', step([c], 1), 'a(b)cde'],
  ['step two into a group', step([e, d], -1), 'a(bcde)'],
  ['step two out of a group', step([b, c], 1), 'a()bcde'],
  ['step a group with its neighbour', step([a, group], 1), 'da(bc)e'],
  ['drag two that are apart', dragItems(chain, [e.id, a.id], e.id, { groupId: group.id, index: 1 }), '(baec)d'],
  ['drag one that is not selected', dragItems(chain, [a.id], e.id, { index: 0 }), 'ea(bc)d'],
  ['group across levels', groupItems(chain, [d.id, c.id]), 'a(b(cd))e'],
  ['group a group and its contents', groupItems(chain, [a.id, group.id, b.id]), '(a(bc))de'],
  ['ungroup', ungroup(chain, group.id), 'abcde'],
  ['insert after the last of several', insertAfter(chain, [b.id, a.id], [n]), 'a(bnc)de'],
  ['insert after nothing', insertAfter(chain, [], [n]), 'a(bc)den'],
  ['remove several', removeItems(chain, [a.id, c.id]), '(b)de'],
])('%s', (_, edited, expected) => expect(outline(edited)).toBe(expected));

test.each([
  ['stepping several when the first cannot', step([a, d], -1)],
  ['dropping into a group that comes along', dragItems(chain, [a.id, group.id], a.id, { groupId: group.id, index: 0 })],
  ['grouping nothing', groupItems(chain, [])],
  ['ungrouping an effect', ungroup(chain, a.id)],
  ['inserting nothing', insertAfter(chain, [a.id], [])],
  ['giving the same name', renameGroup(chain, group.id, 'group')],
  ['giving the same routing', changeEffect(chain, a.id, { input: 0, channels: 'all' })],
])('%s gives the very same chain', (_, edited) => expect(edited).toBe(chain));

test('ungrouping a group that is off switches nothing on', () => {
  expect(activeEffects(ungroup(switchItem(chain, group.id, false), group.id))).toEqual([a, d, e]);
});

test('a copy is the same but for its ids', () => {
  const copy = copyOf(group);
  expect(withoutIds(copy)).toEqual(withoutIds(group));
  expect(new Set(idsOf(allItems(newChain([group, copy])))).size).toBe(6);
});

test('a split leaves the effect on the left, and a copy on the right', () => {
  const [left, right] = splitSides(chain, a.id).items;
  expect(left).toEqual({ ...a, channels: [0] });
  expect(right).toEqual({ ...a, channels: [1], id: expect.not.toBeOneOf([a.id]) });
});

test('the nearest survivor is the next item, or else the one before', () => {
  expect(nearestSurvivor(chain, removeItems(chain, [group.id]), group.id)).toBe(d.id);
  expect(nearestSurvivor(chain, removeItems(chain, [d.id, e.id]), d.id)).toBe(c.id);
  expect(nearestSurvivor(chain, newChain(), a.id)).toBeUndefined();
});
