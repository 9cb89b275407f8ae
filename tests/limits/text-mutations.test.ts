import { readFileSync } from 'node:fs';
import plugins from 'virtual:plugins';
import fc from 'fast-check';
import lzString from 'lz-string';
import { expect, test } from 'vitest';
import { compile, newChain, unsupportedParts } from '@/chain';
import { ALL_CONVERTERS } from '@/formats/effetune/registry';
import { Saved } from '@/formats/effetune/saved';
import { factoryChain } from '@/formats/factory/chains';
import { openList } from '@/formats/lists/open-list';
import { openChain } from '@/formats/open-chain';
import { toBackupFile, toPresetFile } from '@/formats/preset-file';
import { fromStored, toStored } from '@/formats/stored-chain';
import { toTerse } from '@/formats/terse';
import { lookupIn } from '@/plugin';
import { expectPlain, mutatedBytes, mutatedJson, mutatedText, RUNS, resultOrRefusal } from './mutation';
import { CUE_SHEET, EFFETUNE_PRESET, EQ_TEXT, LISTED_FILES, PLAYLIST } from './samples';

const findPlugin = lookupIn(plugins);

/** A chain that opens must also compile to finite numbers, and come back from storage. */
async function expectChainOrRefusal(text) {
  const opened = await resultOrRefusal(() => openChain(text));
  if (!opened) return;
  for (const warning of [...opened.warnings, ...unsupportedParts(opened.chain, findPlugin)]) expectPlain(warning);
  const values = compile(opened.chain, findPlugin).flatMap((slot) => [...slot.values]);
  expect(values.filter((value) => typeof value === 'number' && !Number.isFinite(value))).toEqual([]);
  fromStored(JSON.parse(JSON.stringify(toStored(opened.chain))));
}

const OURS = JSON.parse(readFileSync(new URL('../frozen/preset-v1.tonepath', import.meta.url), 'utf8'));
const RADIO = factoryChain('Old radio');
const AUDIO = new Map([['id', { sampleRate: 8000, channels: [Float32Array.of(1, 0.5)] }]]);
const BACKUP = toBackupFile(
  [
    { chain: RADIO, isEffect: false },
    { chain: newChain(), isEffect: false },
  ],
  AUDIO,
  {},
);

test.each([
  ['our preset', mutatedJson(OURS)],
  ['our preset with many settings', mutatedJson(JSON.parse(toPresetFile(RADIO, AUDIO)))],
  ['our backup', mutatedJson(JSON.parse(BACKUP))],
  [
    'our link',
    mutatedText(toTerse(toStored(RADIO))).map((text) => `#c=${lzString.compressToEncodedURIComponent(text)}`),
  ],
  ['an EffeTune preset', mutatedJson(EFFETUNE_PRESET)],
  ['an EffeTune collection', mutatedJson({ One: EFFETUNE_PRESET, Two: { plugins: [{ nm: 'Volume', vl: -3 }] } })],
  ['an EffeTune link', mutatedText(`https://example.com/?p=${btoa(JSON.stringify(EFFETUNE_PRESET.pipeline))}`)],
  ['EQ text', mutatedText(EQ_TEXT)],
])('%s that is damaged gives a chain or a sentence', (_, texts) =>
  fc.assert(fc.asyncProperty(texts, expectChainOrRefusal), { numRuns: 150 * RUNS }),
);

/** The keys that a converter asks for when it is given nothing. */
function keysReadBy(converter) {
  const keys = new Set();
  const spy = new Proxy({}, { getOwnPropertyDescriptor: (_, key) => void keys.add(key) });
  converter(new Saved(spy), { channelCount: 2, warn: () => {} });
  return [...keys];
}

test.each(ALL_CONVERTERS)("EffeTune's %s converts whatever its values are", (nm, converter) => {
  const entry = { nm, ...Object.fromEntries(keysReadBy(converter).map((key) => [key, 1])) };
  return fc.assert(fc.asyncProperty(mutatedJson([entry]), expectChainOrRefusal), { numRuns: 5 * RUNS });
});

const utf8 = (text) => new TextEncoder().encode(text);
const damaged = (text) => fc.oneof(mutatedText(text).map(utf8), mutatedBytes(utf8(text)));

test.each([
  ['list.cue', damaged(CUE_SHEET)],
  ['list.m3u', damaged(PLAYLIST)],
])('a damaged %s gives tracks or a sentence', (path, lists) =>
  fc.assert(
    fc.asyncProperty(lists, async (bytes) => {
      const list = await resultOrRefusal(() => openList(bytes, path, LISTED_FILES));
      for (const { startSeconds = 0, endSeconds = Infinity } of list?.tracks ?? []) {
        expect(endSeconds).toBeGreaterThan(startSeconds);
      }
      for (const warning of list?.warnings ?? []) expectPlain(warning);
    }),
    { numRuns: 300 * RUNS },
  ),
);
