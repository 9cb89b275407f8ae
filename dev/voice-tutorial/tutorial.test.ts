import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { decaySeconds, responseDb } from '@/testing';
import { main } from '../generator/command';
import { WoodBlock } from './voice';

const read = (path) => readFileSync(join(import.meta.dirname, path), 'utf8');

test('the code in the page is the code of this folder', () => {
  const blocks = [...read('../../docs/instruments.md').matchAll(/```(?:ts|json)\s(.*?)```/gs)].map(([, code]) => code);
  expect(blocks).toEqual([read('descriptor.json'), read('processor.ts')]);
});

test('the descriptor gives this voice', () => {
  expect(main([join(import.meta.dirname, 'descriptor.json'), '--dry-run'])).toContain(read('voice.ts'));
});

test('the block rings at its pitch for its decay time', () => {
  const processor = new new WoodBlock().Processor(
    { tune: { target: 900 }, decay: { target: 0.12 } },
    { sampleRate: 48_000 },
  );
  const left = new Float32Array(24_000);
  processor.trigger({ key: 77 });
  expect(processor.render(left, left.slice(), left.length)).toBe(false);
  expect(decaySeconds(left, 48_000)).toBeCloseTo(0.12, 2);
  expect(responseDb(left, 48_000, 675) - responseDb(left, 48_000, 900)).toBeGreaterThan(20);
});
