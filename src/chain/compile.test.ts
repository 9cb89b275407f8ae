import { describe, expect, test } from 'vitest';
import { defineParams, lookupIn, percent } from '@/plugin';
import { changeParams, compile, effectWith, newChain, newEffect, newGroup, prepareProgram, unsupportedParts } from '.';

const params = defineParams({ size: percent({ key: 's', label: 'Size', default: 50 }) });
const plain = { key: 'plain', name: 'Plain', params };
const slow = {
  key: 'slow',
  params,
  preparation: {
    inputOf: ({ size }) => (size === 0 ? undefined : size === 100 ? { asset: 'hall' } : { size }),
    run({ size }, { sampleRate, asset }) {
      if (size === 13) throw new Error('Unlucky.');
      return asset ?? size * sampleRate;
    },
  },
};
const findPlugin = lookupIn([plain, slow]);

test('a program holds the effects that are heard, in order, with complete values', () => {
  const [first, last] = [effectWith(plain, {}, { output: 2 }), effectWith(plain, { size: 7 })];
  const silent = [
    effectWith(plain, {}, { on: false }),
    newGroup('', [effectWith(plain)], { on: false }),
    newEffect('gone'),
  ];
  expect(compile(newChain([newGroup('', [first]), ...silent, last]), findPlugin)).toMatchObject([
    { id: first.id, output: 2, values: [50] },
    { id: last.id, output: 0, values: [7] },
  ]);
});

test('only an edited effect gets a new slot', () => {
  const chain = newChain([effectWith(plain), effectWith(plain)]);
  const before = compile(chain, findPlugin);
  const after = compile(
    changeParams(chain, chain.items[1].id, () => ({ s: 1 })),
    findPlugin,
  );
  expect(after.map((slot, index) => slot === before[index])).toEqual([true, false]);
});

test('so does one whose plugin was replaced', () => {
  const chain = newChain([effectWith(plain)]);
  const newer = {
    ...plain,
    params: defineParams({ added: percent({ key: 'a', label: 'A', default: 1 }), ...params.fields }),
  };
  expect(compile(chain, findPlugin)[0].values).toEqual([50]);
  expect(compile(chain, () => newer)[0].values).toEqual([1, 50]);
});

describe('preparation', () => {
  const prepared = (size, assets) =>
    prepareProgram(compile(newChain([effectWith(slow, { size })]), findPlugin), findPlugin, 1000, assets)[0].prepared;

  test('runs at the sample rate, if there is work to do', () => {
    expect(prepared(2).output).toBe(2000);
    expect(prepared(0)).toBeUndefined();
  });

  test('gets its recording, or says that it is missing', () => {
    expect(prepared(100, new Map([['hall', 'samples']])).output).toBe('samples');
    expect(prepared(100).error).toMatch(/not on this device/);
  });

  test('passes on the message of a failure', () => expect(prepared(13).error).toBe('Unlucky.'));
});

test('what cannot be played as it was saved is named, once', () => {
  const items = [newEffect('gone'), newEffect('gone'), newEffect('plain', { params: { z: 1 } }), effectWith(plain)];
  expect(unsupportedParts({ ...newChain(items), version: 2 }, findPlugin)).toEqual([
    expect.stringContaining('newer version'),
    expect.stringContaining('"gone" is missing'),
    expect.stringMatching(/^Plain .*: z\.$/),
  ]);
});
