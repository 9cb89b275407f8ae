import { expect, test } from 'vitest';
import { Arena } from './arena';
import { StereoTap } from './signal-tap';

/** Taps a rising count on the left and its negative on the right. */
function tapCount(total, blockFrames, channelCount) {
  const arena = new Arena();
  const tap = new StereoTap(arena);
  const block = arena.blocks(channelCount);
  for (let at = 0; at < total; at += blockFrames) {
    for (const [c, channel] of block.entries()) channel.set(channel.map((_, i) => (c ? -1 : 1) * (at + i + 1)));
    tap.add(block, blockFrames);
  }
  const out = new Float32Array(65_536);
  const count = tap.drain(out);
  expect(tap.drain(out)).toBe(0);
  arena.release();
  return [[...out.subarray(0, count / 2)], [...out.subarray(count / 2, count)]];
}

const countTo = (last, length) => Array.from({ length }, (_, i) => last - length + 1 + i);

test.each([1, 37, 128])('gives both channels in order, from blocks of %i', (blockFrames) => {
  const total = 9 * blockFrames;
  expect(tapCount(total, blockFrames, 2)).toEqual([countTo(total, total), countTo(total, total).map((n) => -n)]);
});

test('a single channel counts as both', () => {
  expect(tapCount(10, 5, 1)).toEqual([countTo(10, 10), countTo(10, 10)]);
});

test('a reader that falls behind gets the latest samples', () => {
  const [left] = tapCount(50_000, 100, 2);
  expect(left.length).toBeGreaterThan(8000);
  expect(left).toEqual(countTo(50_000, left.length));
});
