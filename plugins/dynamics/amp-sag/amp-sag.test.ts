import { expect, test } from 'vitest';
import { render } from '@/testing';
import { gainOverTime, RATE, steps } from '@/testing/level-steps';
import { AmpSag } from './plugin';

const settings = { drive: 0, stiffness: 100, recovery: 100 };
/** With these settings the supply settles where 1 - v = power × v². */
const settledDb = (power: number) => 20 * Math.log10((Math.sqrt(1 + 4 * power) - 1) / (2 * power));

test.each([8000, 96_000])('it settles where refill meets drain, and recovers in its time, at %i Hz', (rate) => {
  const input = steps(rate, [0, 500], [-100, 200]);
  const gainAt = gainOverTime(input, render(new AmpSag(), rate, [input], settings)[0], rate);
  expect(gainAt(500)).toBeCloseTo(settledDb(1), 2);
  const sagAt = (ms: number) => 1 - 10 ** (gainAt(ms) / 20);
  expect(sagAt(700) / sagAt(600)).toBeCloseTo(1 / Math.E, 2);
});

test.each([
  [100, settledDb(0.5)],
  [0, 0],
])('with a link of %i %%, a quiet channel beside a loud one gets %f dB', (link, gainDb) => {
  const input = [steps(RATE, [0, 500]), steps(RATE, [-100, 500])];
  const [, right] = render(new AmpSag(), RATE, input, { ...settings, link });
  expect(gainOverTime(input[1], right)(500)).toBeCloseTo(gainDb, 2);
});
