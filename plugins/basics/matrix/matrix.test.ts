import { expect, test } from 'vitest';
import { render, type SettingsFor } from '@/testing';
import { Matrix } from './plugin';

const matrix = new Matrix();
const mix = (levels: number[], settings: SettingsFor<Matrix>) =>
  render(
    matrix,
    48_000,
    levels.map((level) => Float32Array.of(level)),
    settings,
  ).map(([sample]) => Number(sample.toFixed(3)));

test('starts as a straight wire', () => {
  expect(mix([1, 2, 3, 4], {})).toEqual([1, 2, 3, 4]);
});

test('sums connections with their gain and polarity', () => {
  expect(mix([1, 0.5, 9, 9], matrix.presets['Ambience to the rear'])).toEqual([1, 0.5, 0.25, -0.25]);
});

test('silences an output with no connection, and leaves channels outside the grid alone', () => {
  expect(
    mix([1, 2, 3], {
      connections: [
        { from: 2, to: 1 },
        { from: 3, to: 2 },
      ],
    }),
  ).toEqual([2, 0, 3]);
});

test('drops connections to channels that the output lacks', () => {
  expect(mix([1, 2], matrix.presets['Ambience to the rear'])).toEqual([1, 2]);
});
