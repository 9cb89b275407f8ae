import { expect, test } from 'vitest';
import { render } from '@/testing';
import { gainOverTime, RATE, steps } from '@/testing/level-steps';
import { Expander } from './plugin';

test.each([
  [3, -10, 0],
  [3, -25, -10],
  [3, -60, -24],
  [0.5, -40, 10],
  [0.5, -90, 24],
])('%d:1 below -20 dB, with a range of 24, gives %d dBFS a gain of %d dB', (ratio, inDb, gainDb) => {
  const input = steps(RATE, [inDb, 200]);
  const [output] = render(new Expander(), RATE, [input], { threshold: -20, ratio, range: 24 });
  expect(gainOverTime(input, output)(200)).toBeCloseTo(gainDb, 2);
});

test('it closes at 8.7 dB for each release time and step of ratio', () => {
  const input = steps(RATE, [-20, 200], [-120, 200]);
  const [output] = render(new Expander(), RATE, [input], {
    threshold: -20,
    ratio: 2,
    knee: 0,
    attack: 1,
    release: 100,
  });
  expect(gainOverTime(input, output)(400)).toBeCloseTo(-2 * 8.686, 1);
});
