import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { assetRecord } from './assets';
import { earlierRecord, sessionRecord } from './chain-records';
import { presetRecord } from './preset-records';
import { placeRecord, queueRecord } from './queue-records';
import { fromRecord, toRecord } from './records';
import { DEFAULT_SETTINGS, settingsRecord } from './settings-record';

const FROZEN = JSON.parse(readFileSync('tests/frozen/records-v1.json', 'utf8'), (_, value) =>
  value?.float32 ? Float32Array.from(value.float32) : value,
);
const KINDS = [
  presetRecord('1'),
  sessionRecord,
  earlierRecord,
  settingsRecord,
  queueRecord,
  placeRecord,
  assetRecord('0123456789abcde'),
];

test.each(KINDS)('version 1 of the record "$key" opens whole', (kind) => {
  expect(toRecord(kind, fromRecord(kind, FROZEN[kind.key]))).toMatchObject(FROZEN[kind.key]);
});

test.each(KINDS)('the record "$key" from a newer version is not misread', (kind) => {
  expect(() => fromRecord(kind, { ...FROZEN[kind.key], version: kind.version + 1 })).toThrow(/newer version/);
});

test('a bad setting falls back alone, and an unknown one is kept', () => {
  const settings = fromRecord(settingsRecord, { version: 1, settings: { volume: 'loud', theme: 'light', later: 1 } });
  expect(settings).toEqual({ ...DEFAULT_SETTINGS, theme: 'light', later: 1 });
});

test('state of the cards that cannot be read costs no chain', () => {
  const { chain, uiStates } = fromRecord(sessionRecord, { ...FROZEN.session, uiStates: 'nonsense' });
  expect([chain.name, uiStates]).toEqual(['Evening', []]);
});
