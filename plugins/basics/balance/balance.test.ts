import { expect, test } from 'vitest';
import { render } from '@/testing';
import { Balance } from './plugin';

const ones = (count: number) => Array.from({ length: count }, () => new Float32Array(9600).fill(1));
const lastFrame = (output: Float32Array[]) => output.map((channel) => channel.at(-1));

test.each([
  [0, [1, 1]],
  [25, [0.75, 1]],
  [-100, [1, 0]],
  [50, [0.5, 1, 0.5, 1, 1]],
  [100, [1]],
])('%d %% turns the far side of each pair down to %j', (balance, expected) => {
  expect(lastFrame(render(new Balance(), 48_000, ones(expected.length), { balance }))).toEqual(expected);
});

test('follows a change across the centre', () => {
  const output = render(new Balance(), 48_000, ones(2), { balance: 50 }, { atMs: 10, set: { balance: -75 } });
  expect(lastFrame(output)).toEqual([1, 0.25]);
});
