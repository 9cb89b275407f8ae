import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { newChain, newEffect, newGroup } from '@/chain';
import { anyChain, anyJson } from '@/testing/any-chain';
import { assetIdsOf } from './asset-ids';
import { MAX_TEXT_BYTES } from './decode-text';
import { openChain } from './open-chain';
import { fromStoredPreset, toStoredPreset } from './preset';
import { MAX_PRESETS, readChainText, toBackupFile, toCollectionFile, toPresetFile } from './preset-file';

const ID = '0123456789abcde';
const frozen = (name) => readFileSync(`tests/frozen/${name}-v1.tonepath`, 'utf8');
const edited = (name, change) => {
  const json = JSON.parse(frozen(name));
  change(json);
  return openChain(JSON.stringify(json));
};
const read = (bytes) => readChainText(async (count) => bytes.subarray(0, count));

test.each(['preset-audio', 'presets', 'backup'])('the frozen file "%s" opens whole', async (name) => {
  const { chain, presets, assets, backup, warnings } = await openChain(frozen(name));
  expect(warnings).toEqual([]);
  expect([...assets.keys()]).toEqual(assetIdsOf([presets?.[0].chain ?? chain]));
  expect([...assets.values()]).toEqual([
    { sampleRate: 48_000, channels: [Float32Array.of(1, 0.5, 0, -0.25), Float32Array.of(0, 0.125, 0, 0)] },
  ]);
  const again = backup
    ? toBackupFile(presets, assets, backup)
    : presets
      ? toCollectionFile(presets, assets)
      : toPresetFile(chain, assets);
  expect(JSON.parse(again)).toEqual(JSON.parse(frozen(name)));
});

test('any presets and any samples survive a collection', async () => {
  const device = fc.option(fc.record({ id: fc.string(), label: fc.string({ unit: 'binary' }) }), { nil: undefined });
  const presets = fc.array(fc.record({ chain: anyChain, isEffect: fc.boolean(), device }), {
    minLength: 1,
    maxLength: 3,
  });
  const samples = fc.float32Array({ noNaN: true, maxLength: 4000, size: 'max' });
  await fc.assert(
    fc.asyncProperty(presets, samples, async (presets, samples) => {
      const assets = new Map([[ID, { sampleRate: 44_100, channels: [samples.subarray(1)] }]]);
      const opened = await openChain(toCollectionFile(presets, assets));
      expect(JSON.stringify(opened.presets.map(toStoredPreset))).toBe(JSON.stringify(presets.map(toStoredPreset)));
      expect(opened.assets).toEqual(assets);
    }),
    { numRuns: 20 },
  );
});

test('any value in any place gives a result or an error in plain words', async () => {
  const places = [
    'presets',
    'presets.0',
    'presets.0.device',
    'presets.1.chain',
    'presets.1.effect',
    'audio',
    'records',
  ];
  await fc.assert(
    fc.asyncProperty(fc.constantFrom('presets', 'backup'), fc.constantFrom(...places), anyJson, (name, place, value) =>
      edited(name, (json) => {
        const keys = place.split('.');
        keys.slice(0, -1).reduce((parent, key) => parent[key], json)[keys.at(-1)] = value;
      }).then(
        ({ presets }) => Array.isArray(presets),
        (error) => /^Error: [A-Z].*\.$/.test(String(error)),
      ),
    ),
  );
});

test('a damaged preset costs no other', async () => {
  const { presets, warnings } = await edited('presets', (json) => json.presets.unshift({ chain: { e: [] } }));
  expect(presets.map(({ chain }) => chain.name)).toEqual(['Zoë’s room', 'Quiet']);
  expect(warnings).toEqual([expect.stringMatching(/^Preset 1 cannot be read.*no version/)]);
});

test.each([
  ['is not Base64', { channels: ['!'] }],
  ['ends within a sample', { channels: ['AAAA'] }],
  ['has channels of two lengths', { channels: ['AAAAAA==', ''] }],
  ['has no channel', { channels: [] }],
  ['has no rate', { sampleRate: 0 }],
])('audio that %s is named, and the chain opens', async (_, damage) => {
  const opened = await edited('preset-audio', ({ audio }) => Object.assign(Object.values(audio)[0], damage));
  expect([opened.chain.name, opened.assets.size]).toEqual(['Zoë’s room', 0]);
  expect(opened.warnings).toEqual([expect.stringContaining('damaged')]);
});

test('only a preset of one effect is to be kept rather than opened', async () => {
  const one = newChain([newEffect('gain')], 'Quiet');
  expect((await openChain(toPresetFile(one, undefined, true))).presets).toMatchObject([{ isEffect: true }]);
  expect((await openChain(toPresetFile(one))).presets).toBeUndefined();
});

test('what a later version adds to a preset is written back', () => {
  const later = { chain: { v: 1, e: [] }, tags: ['jazz'] };
  expect(toStoredPreset(fromStoredPreset(later))).toEqual(later);
});

test('recordings are found in any effect, once each, and not in keys or names', () => {
  const other = 'f'.repeat(15);
  const effects = [newEffect('later', { params: { pads: [ID, ID], [other]: `say "${other}" twice`, n: `${other}0` } })];
  expect(assetIdsOf([newChain([newGroup(other, effects)], other)])).toEqual([ID]);
});

test('our files may pass the limit on text, and others may not', async () => {
  const channels = [new Float32Array(MAX_TEXT_BYTES / 5)];
  const text = toPresetFile(newChain([], 'Zoë’s'), new Map([[ID, { sampleRate: 48_000, channels }]]));
  const bytes = Buffer.from(`\ufeff${text}`);
  expect((await openChain(await read(bytes))).assets.get(ID).channels[0]).toHaveLength(channels[0].length);
  await expect(read(bytes.fill('x', 0, 20))).rejects.toThrow('larger than 16 MB');
});

test('past a limit, a file is neither read nor written', async () => {
  await expect(edited('presets', (json) => Object.assign(json.presets, { length: MAX_PRESETS + 1 }))).rejects.toThrow(
    /limit is 10000/,
  );
  const channels = Array(80).fill(new Float32Array(2 ** 20));
  expect(() => toPresetFile(newChain(), new Map([[ID, { sampleRate: 48_000, channels }]]))).toThrow(/400 MB/);
});

test('a preset opens under a title line', async () => {
  expect((await openChain(`My preset:\r\n${frozen('preset-audio')}`)).chain.name).toBe('Zoë’s room');
});
