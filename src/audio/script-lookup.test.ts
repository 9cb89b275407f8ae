import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compile, newChain, newEffect } from '@/chain';
import { fromRecord, toRecord } from '@/storage/records';
import { scriptsRecord } from '@/storage/script-records';
import { renderChain } from '@/testing';
import { loadScriptLookup } from './script-lookup';

const FROZEN = JSON.parse(readFileSync('tests/frozen/scripts-v1.json', 'utf8'));

test('version 1 of the record opens whole, and its plugin still plays', async () => {
  const installed = fromRecord(scriptsRecord, FROZEN);
  expect(toRecord(scriptsRecord, installed)).toEqual(FROZEN);
  const chain = newChain([newEffect('script:Half')]);
  const plugins = [(await loadScriptLookup(chain, installed))('script:Half')];
  const { output } = renderChain(chain, [new Float32Array(300).fill(1)], { plugins, sampleRate: 48_000 });
  expect(new Set(output[0])).toEqual(new Set([0.5]));
});

test('an EffeTune effect finds the script of its name, and nothing else is found', async () => {
  const chain = newChain(['effetune:Half', 'script:Absent', 'Half', 'gain'].map((type) => newEffect(type)));
  const findPlugin = await loadScriptLookup(chain, FROZEN.scripts);
  expect(compile(chain, findPlugin).map(({ type }) => type)).toEqual(['effetune:Half']);
  expect('window' in globalThis || 'document' in globalThis).toBe(false);
});
