import { expect, test } from 'vitest';
import { render } from '@/testing';
import { gainOverTime, RATE, steps } from '@/testing/level-steps';
import { Gate } from './plugin';

const settings = { threshold: -40, ratio: 10, knee: 0, attack: 1, release: 20, range: 50 };

test('it turns noise down by its range, and opens within the attack time', () => {
  const input = steps(RATE, [-70, 100], [-20, 100]);
  const gainAt = gainOverTime(input, render(new Gate(), RATE, [input], settings)[0]);
  expect(gainAt(100)).toBeCloseTo(-50, 2);
  expect(gainAt(101)).toBe(0);
});

test.each([0, 50, 300])('a hold of %i ms puts off the same closing by that long', (hold) => {
  const input = steps(RATE, [-40 + 8.686, 100], [-140, 500]);
  const gainAt = gainOverTime(input, render(new Gate(), RATE, [input], { ...settings, hold })[0]);
  // The detector takes one release time to fall to the threshold, and then loses 8.686 dB in each.
  expect(gainAt(120 + hold)).toBeCloseTo(0, 3);
  expect(gainAt(120.2 + hold + 10)).toBeCloseTo((-9 * 8.686) / 2, 0);
});

test.each([
  [0, -50],
  [100, 0],
])('with a link of %i %%, noise beside a loud channel gets %i dB', (link, gainDb) => {
  const input = [steps(RATE, [-10, 100]), steps(RATE, [-70, 100])];
  const [, right] = render(new Gate(), RATE, input, { ...settings, link });
  expect(gainOverTime(input[1], right)(100)).toBeCloseTo(gainDb, 2);
});
