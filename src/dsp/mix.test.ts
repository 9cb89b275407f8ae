import { afterEach, describe, expect, test } from 'vitest';
import { differenceDb, noise } from '@/testing';
import { Arena } from './arena';
import {
  add,
  addLevels,
  copy,
  crossfade,
  multiply,
  multiplyAdd,
  multiplySubtract,
  silenceNonFinite,
  sumAndDifference,
} from './mix';

const arena = new Arena();
afterEach(() => arena.release());

/** What lies past the end is NaN, so that it shows if a kernel lets it in. */
function blocksOfNoise(frames: number) {
  const blocks = arena.blocks(3);
  for (const [seed, block] of blocks.entries()) block.fill(Number.NaN).set(noise(frames, 0, seed + 1));
  return blocks;
}

type Block = Float32Array;
const KERNELS: [
  string,
  (a: Block, b: Block, c: Block, frames: number) => void,
  (a: number, b: number, c: number) => number[],
][] = [
  ['copy', (a, b, _, frames) => copy(a, b, frames), (_, b) => [b, b]],
  ['add', (a, b, _, frames) => add(a, b, frames), (a, b) => [a + b, b]],
  ['multiply', (a, b, _, frames) => multiply(a, b, frames), (a, b) => [a * b, b]],
  ['multiplyAdd', multiplyAdd, (a, b, c) => [a + b * c, b]],
  ['multiplySubtract', multiplySubtract, (a, b, c) => [a - b * c, b]],
  ['crossfade', crossfade, (a, b, c) => [a + c * (b - a), b]],
  ['sumAndDifference', (a, b, _, frames) => sumAndDifference(a, b, frames), (a, b) => [a + b, a - b]],
];

describe.each([1, 6, 128])('on %i frames', (frames) => {
  test.each(KERNELS)('%s equals plain arithmetic', (_, kernel, plain) => {
    const [a, b, c] = blocksOfNoise(frames);
    const expected = Array.from({ length: frames }, (_, i) => plain(a[i], b[i], c[i]));
    kernel(a, b, c, frames);
    for (const [which, block] of [a, b].entries()) {
      expect(
        differenceDb(
          block.subarray(0, frames),
          expected.map((pair) => pair[which]),
        ),
      ).toBeLessThan(-125);
    }
  });

  test('addLevels gathers the peak and the energy', () => {
    const [block] = blocksOfNoise(frames);
    const samples = [...block.subarray(0, frames)];
    const totals = arena.float64(2);
    addLevels(totals, block, frames);
    addLevels(totals, block, frames);
    expect(totals[0]).toBe(Math.max(...samples.map(Math.abs)));
    expect(totals[1]).toBeCloseTo(2 * samples.reduce((sum, x) => sum + x * x, 0), 4);
  });

  test('silenceNonFinite reports only what is within the block', () => {
    const [block] = blocksOfNoise(frames);
    expect(silenceNonFinite(block, frames)).toBe(false);
    block[frames - 1] = Infinity;
    expect(silenceNonFinite(block, frames)).toBe(true);
    expect(block[frames - 1]).toBe(0);
  });
});
