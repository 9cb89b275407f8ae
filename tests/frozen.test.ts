// Chains that people have saved must keep their meaning. The samples in frozen/ are never edited; add new ones.

import { readFileSync } from 'node:fs';
import plugins from 'virtual:plugins';
import { expect, test } from 'vitest';
import { unsupportedParts } from '@/chain';
import { openChain } from '@/formats/open-chain';
import { lookupIn } from '@/plugin';
import { breakingChanges } from '../dev/reference/snapshot';
import { currentSnapshot, frozenSnapshot } from '../dev/reference/snapshot-file';

const findPlugin = lookupIn(plugins);

function meaningOf(item) {
  if (item.kind === 'group') return { group: item.name, on: item.on, items: item.items.map(meaningOf) };
  const { type, on, input, output, channels, params } = item;
  return { type, on, input, output, channels, values: findPlugin(type).params.read(params) };
}

const plain = { on: true, input: 0, output: 0, channels: 'all' };
const VERSION_1 = [
  {
    ...plain,
    type: 'eq',
    values: {
      preamp: -5.5,
      bands: [
        { type: 'lowShelf', frequency: 105, gain: 5.5, q: 0.7, on: true },
        { type: 'bell', frequency: 1000, gain: -0.25, q: 1.41, on: false },
      ],
    },
  },
  {
    group: 'Zoë’s "parallel" (it\'s off) 🎧',
    on: false,
    items: [
      { ...plain, type: 'comp', output: 1, values: { threshold: -30, ratio: 3, attack: 0.5, release: 150, link: 100 } },
      { ...plain, type: 'gain', input: 1, channels: [0, 1], values: { gain: -1e-7 } },
    ],
  },
  { ...plain, type: 'gain', on: false, channels: [1], values: { gain: 0 } },
];

test.each(['link-v1.txt', 'preset-v1.tonepath'])('%s still opens as it was saved', async (name) => {
  const { chain, warnings } = await openChain(readFileSync(new URL(`frozen/${name}`, import.meta.url), 'utf8'));
  expect(chain.name).toBe('Late night');
  expect(chain.items.map(meaningOf)).toMatchObject(VERSION_1);
  expect([...warnings, ...unsupportedParts(chain, findPlugin)]).toEqual([]);
});

test('no frozen key, id or default of an effect has changed', () => {
  expect(Object.keys(frozenSnapshot())).toContain('gain');
  expect(breakingChanges(frozenSnapshot(), currentSnapshot())).toEqual([]);
});
