import { expect, test } from 'vitest';
import { noise, peakDb, render, rmsDb } from '@/testing';
import { Gain } from './plugin';

const input = [noise(1000)];

test.each([-60, -4.5, 24])('changes the level by %d dB', (gain) => {
  expect(rmsDb(render(new Gain(), 48_000, input, { gain })[0]) - rmsDb(input[0])).toBeCloseTo(gain, 4);
});

test('is bit-exact at 0 dB and silent at the bottom', () => {
  expect(render(new Gain(), 48_000, input)).toEqual(input);
  expect(peakDb(render(new Gain(), 48_000, input, { gain: -72 })[0])).toBe(-Infinity);
});
