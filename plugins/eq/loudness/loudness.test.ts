import { expect, test } from 'vitest';
import { impulse, render, responseDb, sine, toneDb } from '@/testing';
import { Loudness } from './plugin';

const RATE = 48_000;

test.each([
  [90, 0, 0],
  [85, -10, 0.4],
  [75, 0, 0.4],
  [70, -30, 1],
])('at %i dB SPL and a volume of %i dB, the lifts count %f times', (level, volume, share) => {
  const settings = { level, volume, bass: { lift: 10 }, treble: { lift: 5 } };
  const [response] = render(new Loudness(), RATE, [impulse(RATE / 4)], settings);
  expect(responseDb(response, RATE, 2)).toBeCloseTo(volume + 10 * share, 1);
  expect(responseDb(response, RATE, 23_500)).toBeCloseTo(volume + 5 * share, 1);
});

test('the correction follows the volume while music plays', () => {
  const turnDown = { atMs: 100, set: { volume: -25 } };
  const [output] = render(new Loudness(), RATE, [sine(RATE, 150, -6)], { level: 85, volume: 0 }, turnDown);
  // A shelf gives half its gain at its own frequency.
  expect(toneDb(output.subarray(RATE / 2), RATE, 150)).toBeCloseTo(-6 - 25 + 5, 1);
});
