import { afterEach, expect, test } from 'vitest';
import { differenceDb, noise, peakDb } from '@/testing';
import { Arena } from '../arena';
import { Convolution, type ConvolutionPath, parallelPaths, partitionFilters } from '.';
import { firstTapOf, HEAD_FRAMES, planStages } from './plan';

const arena = new Arena();
afterEach(() => arena.release());

function run(filters: Float32Array[], paths: ConvolutionPath[], input: Float32Array[], blockFrames = () => 128) {
  const convolution = new Convolution(arena, partitionFilters(filters), paths);
  const blocks = arena.blocks(input.length);
  const output = input.map(({ length }) => new Float32Array(length));
  for (let at = 0; at < input[0].length; ) {
    const frames = Math.min(blockFrames(), input[0].length - at);
    for (const [c, block] of blocks.entries()) block.set(input[c].subarray(at, at + frames));
    convolution.process(blocks, blocks, frames);
    for (const [c, block] of blocks.entries()) output[c].set(block.subarray(0, frames), at);
    at += frames;
  }
  return output;
}

function directAt(filter: Float32Array, input: Float32Array, frame: number) {
  let sum = 0;
  for (let k = Math.min(frame, filter.length - 1); k >= 0; k--) sum += filter[k] * input[frame - k];
  return sum;
}

/** Frames spread over a signal, at a prime distance so that they fall on every part of a partition. */
const spread = (frames: number, step: number) => Array.from({ length: Math.floor(frames / step) }, (_, i) => i * step);

test.each([
  [1, 1],
  [64, 1],
  [65, 1],
  [700, 1],
  [5000, 7],
  [96_000, 1009],
  [960_000, 30_011],
])('a filter of %i taps agrees with direct convolution to -120 dB', (taps, step) => {
  const filter = noise(taps, 0, 2);
  const input = noise(2 * taps + 3000);
  const [output] = run([filter], parallelPaths(1, 1), [input]);
  const frames = spread(input.length, step);
  const expected = frames.map((frame) => directAt(filter, input, frame));
  const actual = frames.map((frame) => output[frame]);
  expect(differenceDb(actual, expected) - peakDb(expected)).toBeLessThan(-120);
});

test('paths that meet are added, and a channel with no path is left alone', () => {
  const filters = [noise(30_000, -40, 3), noise(900, -30, 4)];
  const input = [1, 2, 3].map((seed) => noise(50_000, -6, seed));
  const paths = [
    { from: 0, to: 2, filter: 0 },
    { from: 2, to: 2, filter: 1 },
    { from: 2, to: 0, filter: 0 },
  ];
  const output = run(filters, paths, input);
  expect(differenceDb(output[1], input[1])).toBe(-Infinity);
  for (const frame of spread(50_000, 499)) {
    expect(output[0][frame]).toBeCloseTo(directAt(filters[0], input[2], frame), 5);
    expect(output[2][frame]).toBeCloseTo(
      directAt(filters[0], input[0], frame) + directAt(filters[1], input[2], frame),
      5,
    );
  }
});

test('the output is the same for any block size', () => {
  const render = (blockFrames: () => number) =>
    run([noise(40_000, -40, 5)], parallelPaths(1, 1), [noise(70_000)], blockFrames)[0];
  const whole = render(() => 128);
  let count = 0;
  for (const blockFrames of [() => 1, () => 37, () => 1 + ((count++ * 53) % 128)]) {
    expect(differenceDb(render(blockFrames), whole)).toBe(-Infinity);
  }
});

test('what an earlier effect left in the memory is never heard', () => {
  const render = () => run([noise(40_000, -40, 5)], parallelPaths(1, 1), [noise(70_000)])[0];
  const clean = render();
  arena.release();
  arena.float32(2 ** 20).fill(Number.NaN);
  arena.release();
  expect(differenceDb(render(), clean)).toBe(-Infinity);
});

test('denormal input gives exact silence', () => {
  expect(peakDb(run([noise(3000)], parallelPaths(1, 1), [noise(5000, -780)])[0])).toBe(-Infinity);
});

test.each([65, 513, 4097, 100_000, 7_680_000])('the stages for %i taps leave no gap', (taps) => {
  let covered = HEAD_FRAMES;
  for (const { size, count } of planStages(taps)) {
    expect(firstTapOf(size)).toBe(covered);
    covered += size * count;
  }
  expect(covered).toBeGreaterThanOrEqual(taps);
});
