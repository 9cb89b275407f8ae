import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyChain } from '@/testing/any-chain';
import {
  allItems,
  changeParams,
  findItem,
  insertItem,
  moveItem,
  newChain,
  newEffect,
  newGroup,
  placeOf,
  removeItem,
  switchItem,
} from '.';

const [a, b, c, d] = [...'abcd'].map((type) => newEffect(type, { params: { x: 1, y: 2 } }));
const inner = newGroup('inner', [c]);
const outer = newGroup('outer', [b, inner]);
const chain = newChain([a, outer, d]);
const outline = ({ items }) => items.map((item) => (item.kind === 'group' ? `(${outline(item)})` : item.type)).join('');
const added = newEffect('n');

test.each([
  ['insert at the end', insertItem(chain, added), 'a(b(c))dn'],
  ['insert into a nested group', insertItem(chain, added, { groupId: inner.id, index: 0 }), 'a(b(nc))d'],
  ['remove a nested effect', removeItem(chain, c.id), 'a(b())d'],
  ['remove a group', removeItem(chain, outer.id), 'ad'],
  ['move down', moveItem(chain, a.id, { index: 1 }), '(b(c))ad'],
  ['move into a group', moveItem(chain, d.id, { groupId: outer.id, index: 1 }), 'a(bd(c))'],
  ['move a group out', moveItem(chain, inner.id, { index: 0 }), '(c)a(b)d'],
])('%s', (_, edited, expected) => expect(outline(edited)).toBe(expected));

test.each([
  ['removing what is not there', removeItem(chain, -1)],
  ['inserting into what is no group', insertItem(chain, added, { groupId: a.id, index: 0 })],
  ['moving to the same place', moveItem(chain, b.id, { groupId: outer.id, index: 0 })],
  ['moving the first up', moveItem(chain, a.id, { index: -1 })],
  ['moving the last down', moveItem(chain, d.id, { index: 3 })],
  ['moving a group into itself', moveItem(chain, outer.id, { groupId: inner.id, index: 0 })],
  ['switching on what is on', switchItem(chain, c.id, true)],
  ['setting the same values', changeParams(chain, c.id, () => ({ y: 2, x: 1 }))],
  ['setting values on a group', changeParams(chain, outer.id, () => ({ x: 5 }))],
])('%s gives the very same chain', (_, edited) => expect(edited).toBe(chain));

test('an edit shares what it did not touch, and leaves the old chain as it was', () => {
  const edited = switchItem(
    changeParams(chain, c.id, () => ({ x: 5 })),
    c.id,
    false,
  );
  expect(findItem(edited, c.id)).toMatchObject({ on: false, params: { x: 5 } });
  expect(findItem(chain, c.id)).toMatchObject({ on: true, params: { x: 1 } });
  for (const item of [a, b, d]) expect(findItem(edited, item.id)).toBe(item);
});

test('no move loses or repeats an item, and moving back restores the chain', () => {
  const idsIn = (chain) =>
    allItems(chain)
      .map(({ id }) => id)
      .sort();
  fc.assert(
    fc.property(anyChain, fc.nat(), fc.nat(), fc.nat(4), (before, which, where, index) => {
      const items = allItems(before);
      fc.pre(items.length > 0);
      const { id } = items[which % items.length];
      const after = moveItem(before, id, { groupId: items[where % (items.length + 1)]?.id, index });
      expect(idsIn(after)).toEqual(idsIn(before));
      expect(moveItem(after, id, placeOf(before, id))).toEqual(before);
    }),
  );
});
