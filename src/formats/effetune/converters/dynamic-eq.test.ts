import { params } from '@plugins/eq/dynamic-eq/plugin';
import { expect, test } from 'vitest';
import { allEffects } from '@/chain';
import { openEntries } from '@/formats/effetune';
import type { JsonObject } from '@/params';

const bandsOf = (bs: JsonObject[]) =>
  params.read(allEffects(openEntries([{ nm: '5Band Dynamic EQ', bs }]).chain)[0].params).bands;
const firstBand = (band: JsonObject) => bandsOf([{ en: true, ...band }, {}, {}, {}, {}])[0];

test('a ratio above 1 is a cut that sets in with the saved release time', () => {
  expect(firstBand({ r: 4, mg: 9, a: 8, rl: 80, th: -30 })).toMatchObject({
    range: -9,
    strength: 0.75,
    attack: 80,
    threshold: -30,
    hasOwnTrigger: false,
  });
});

test('a ratio below 1 is a boost that sets in with the saved attack time', () => {
  expect(firstBand({ r: 0.25, mg: 9, a: 8 })).toMatchObject({ range: 9, strength: 3, attack: 8 });
});

test('a shelf moves twice as far, and listens through a band pass', () => {
  expect(firstBand({ ft: 'hs', f: 5000, mg: 5 })).toMatchObject({
    type: 'highShelf',
    range: -10,
    strength: 1,
    hasOwnTrigger: true,
    triggerFrequency: 5000,
  });
});

test('a slow detector reads lower, so the threshold rises', () => {
  expect(firstBand({ a: 100, rl: 100, th: -30 }).threshold).toBeCloseTo(-26, 0);
});

test('a list that does not hold five bands is ignored', () => {
  expect(bandsOf([{ en: true }]).map(({ on }) => on)).toEqual([false, false, true, false, false]);
});
