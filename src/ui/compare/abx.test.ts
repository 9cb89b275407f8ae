import { expect, test } from 'vitest';
import { drawSides, pValue, rightAnswersNeeded, verdictOn } from './abx';

test.each([
  [0, 10, 1],
  [5, 10, 638 / 1024],
  [8, 10, 56 / 1024],
  [9, 10, 11 / 1024],
  [12, 16, 2517 / 65_536],
  [15, 20, 21_700 / 1_048_576],
  [30, 30, 2 ** -30],
])('%i right of %i has a p-value of %f', (right, trials, p) => expect(pValue(right, trials)).toBe(p));

test('the p-value is the share of all runs of guesses that do as well', () => {
  const scores = Array.from({ length: 2 ** 12 }, (_, run) => run.toString(2).replaceAll('0', '').length);
  for (let right = 0; right <= 12; right++) {
    expect(pValue(right, 12)).toBe(scores.filter((score) => score >= right).length / scores.length);
  }
});

test('the scores that count are those of the usual table', () => {
  expect([5, 8, 10, 12, 16, 20, 30].map(rightAnswersNeeded)).toEqual([5, 7, 9, 10, 12, 15, 20]);
});

test('the verdict turns at 5 %, and says what luck would do', () => {
  expect(verdictOn(9, 10)).toMatchObject({
    isHeard: true,
    explanation: 'Guessing does at least this well about once in 93 tests (p = 0.0107).',
  });
  expect(verdictOn(8, 10).isHeard).toBe(false);
  expect(verdictOn(8, 10).explanation).toContain('about 5 times in 100 (p = 0.0547). It takes 9 right');
  expect(verdictOn(20, 20).explanation).toContain('once in 1,000,000 tests (p = 0.000000954)');
});

test('draws are even, and none follows from the last', () => {
  const draws = drawSides(40_000);
  const shareOf = (test) => draws.filter(test).length / draws.length;
  // Eight standard deviations.
  expect(Math.abs(shareOf((side) => side === 1) - 0.5)).toBeLessThan(0.02);
  expect(Math.abs(shareOf((side, i) => side === draws[i - 1]) - 0.5)).toBeLessThan(0.02);
});
