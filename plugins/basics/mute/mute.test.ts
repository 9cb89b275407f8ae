import { expect, test } from 'vitest';
import { render } from '@/testing';
import { Mute } from './plugin';

test.each([
  ['both', [0, 0, 0, 0]],
  ['left', [0, 2, 0, 4]],
  ['right', [1, 0, 3, 0]],
] as const)('silences %s of every pair', (side, expected) => {
  const input = [1, 2, 3, 4].map((level) => Float32Array.of(level));
  expect(render(new Mute(), 48_000, input, { side }).map(([sample]) => sample)).toEqual(expected);
});
