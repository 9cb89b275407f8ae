import { expect, test } from 'vitest';
import { differenceDb } from '@/testing';
import { movingResponse, sineOfTurns, spreadOf, worstGap } from '@/testing/moving-response';
import { Tremolo } from './plugin';

test.each([44_100, 192_000])('the level dips by the depth, at the rate, at %i Hz', (sampleRate) => {
  const sides = movingResponse(new Tremolo(), { rate: 7, depth: 20, stereoPhase: 90 }, { sampleRate, seconds: 0.4 });
  for (const [side, { gainDb }] of sides.entries()) {
    expect(worstGap(gainDb, sampleRate, (t) => 10 * (sineOfTurns(7 * t + side / 4) - 1))).toBeLessThan(0.001);
  }
});

test.each([
  [0.1, 100, 0],
  [0.7, 50, 1],
  [5, 0, Math.SQRT2],
])('Random is the RMS at a regularity of %f and a link of %i %%', (regularity, link, apart) => {
  const settings = { depth: 0, random: 2, randomRate: 100, regularity, link };
  const [left, right] = movingResponse(new Tremolo(), settings, { sampleRate: 8000, seconds: 15 });
  expect(spreadOf(left.gainDb) / 2).toBeCloseTo(1, 1);
  expect(spreadOf(left.gainDb.map((db, i) => db - right.gainDb[i])) / 2).toBeCloseTo(apart, 1);
});

test('the random movement is the same at 48 and 192 kHz', () => {
  const [slow, fast] = [48_000, 192_000].map(
    (sampleRate) => movingResponse(new Tremolo(), { depth: 0, random: 3 }, { sampleRate, seconds: 0.4 })[0].gainDb,
  );
  expect(spreadOf(slow)).toBeGreaterThan(1);
  const thinned = fast.filter((_, i) => i % 4 === 0);
  expect(10 ** (differenceDb(slow, thinned) / 20)).toBeLessThan(0.01);
});
