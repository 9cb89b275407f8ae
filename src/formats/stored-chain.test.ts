import fc from 'fast-check';
import { expect, test } from 'vitest';
import { newChain, newEffect } from '@/chain';
import { anyChain, anyJson, withoutIds } from '@/testing/any-chain';
import { isPresetFile, openPresetFile, toPresetFile } from './preset-file';
import { fromStored, MAX_ITEMS, toStored } from './stored-chain';

const holding = (...e) => ({ v: 1, e });
const nested = (depth) => (depth === 0 ? { t: 'gain' } : { e: [nested(depth - 1)] });

test('defaults are left out', () => expect(toStored(newChain([newEffect('gain')]))).toEqual(holding({ t: 'gain' })));

test('any chain survives a preset file', () => {
  fc.assert(
    fc.property(anyChain, (chain) => {
      const json = JSON.parse(toPresetFile(chain));
      expect(isPresetFile(json)).toBe(true);
      expect(withoutIds(openPresetFile(json).chain)).toEqual(withoutIds(chain));
    }),
  );
});

test('what a later version wrote is written back', () => {
  const later = {
    v: 3,
    tempo: 0,
    e: [
      { t: 'new', p: { q: [1] }, mod: null },
      { e: [], colour: '' },
    ],
  };
  expect(toStored(fromStored(later))).toEqual(later);
});

test.each([
  [null, /The chain is not valid: it must be an object/],
  [{ e: [] }, /no version/],
  [{ v: 0 }, /version must be/],
  [{ v: 1, e: {} }, /effects must be a list/],
  [holding({ t: 'a' }, { p: {} }), /Effect 2 is not valid: it has no type/],
  [holding({ t: 'a', p: [] }), /settings must be an object/],
  [holding({ t: 'a', x: 1 }), /true or false/],
  [holding({ e: [{ t: 'a', o: 5 }] }), /Effect 1\.1 .*bus must be a number from 0 to 4/],
  [holding({ t: 'a', c: [8] }), /channels must be numbers from 0 to 7/],
  [holding({ e: [], n: 7 }), /Group 1 .*name must be text/],
  [holding(nested(9)), /nested more than 8 deep/],
  [holding(...Array(MAX_ITEMS + 1).fill({ t: 'a' })), /257 effects and groups; the limit is 256/],
])('a damaged chain is refused with its cause (%#)', (stored, message) => {
  expect(() => fromStored(stored)).toThrow(message);
});

test('any item gives a chain or a plain message', () => {
  fc.assert(
    fc.property(fc.dictionary(fc.constantFrom(...'tpxiocne'), anyJson, { maxKeys: 3 }), (item) => {
      try {
        toStored(fromStored(holding(item)));
      } catch (error) {
        expect(error.message).toMatch(/^(Effect|Group) [\d.]+ is not valid: its? .*\.$/);
      }
    }),
  );
});

test('a preset file without a chain says so', () => {
  expect(() => openPresetFile({ tonepathPreset: 1 })).toThrow(/holds no chain/);
});
