import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { differenceDb, noise, render } from '@/testing';
import { readDescriptor } from '../generator/descriptor';
import { tableOf } from '../generator/table';
import { builtInSubject } from '../validation/built-in';
import { validate } from '../validation/validate';
import descriptor from './descriptor.json';
import { MyTremoloProcessor as FirstProcessor } from './first-processor';
import { MyTremolo, params } from './plugin';

const read = (path) => readFileSync(join(import.meta.dirname, path), 'utf8');
const squeezed = (text) => text.replace(/\s+/g, ' ').trim();
const firstVersion = () => Object.assign(new MyTremolo(), { Processor: FirstProcessor });

test('all the code in the tutorial is code of this folder', () => {
  const sources = readdirSync(import.meta.dirname).map((name) => squeezed(read(name)));
  const blocks = [...read('../../docs/tutorial.md').matchAll(/```(?:tsx?|json)\s(.*?)```/gs)].map(([, code]) =>
    squeezed(code),
  );
  expect(blocks.length).toBeGreaterThan(5);
  expect(blocks.filter((block) => !sources.some((source) => source.includes(block)))).toEqual([]);
});

test('the descriptor gives the first two parameters', () => {
  const { rate, depth } = params.fields;
  expect(JSON.parse(JSON.stringify(tableOf(readDescriptor(descriptor)).fields))).toEqual(
    JSON.parse(JSON.stringify({ rate, depth })),
  );
});

test('the later steps keep the sound of the first', () => {
  const [first, last] = [firstVersion(), new MyTremolo()].map((plugin) => render(plugin, 48_000, [noise(9600)])[0]);
  expect(differenceDb(first, last)).toBeLessThan(-130);
});

test.each([firstVersion(), new MyTremolo()])('each version passes validation (%#)', (plugin) => {
  expect(validate(builtInSubject(plugin)).filter(({ id, status }) => status !== 'pass' && id !== 'cost')).toEqual([]);
});
