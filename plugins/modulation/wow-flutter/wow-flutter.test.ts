import { expect, test } from 'vitest';
import { movingResponse, sineOfTurns, spreadOf, worstGap } from '@/testing/moving-response';
import { WowFlutter } from './plugin';

test.each([44_100, 192_000])('the delay swings by the depth at %i Hz', (sampleRate) => {
  const settings = { rate: 4, depth: 3, delay: 1, random: 0, stereoPhase: -90 };
  const sides = movingResponse(new WowFlutter(), settings, { sampleRate, hz: 100, seconds: 0.4 });
  for (const [side, { delayMs }] of sides.entries()) {
    expect(worstGap(delayMs, sampleRate, (t) => 2.5 - 1.5 * sineOfTurns(4 * t - side / 4))).toBeLessThan(0.001);
  }
});

test('Random is the RMS of the timing, and its rate sets the change in speed', () => {
  const settings = { depth: 0, random: 0.3, randomRate: 40 };
  const [{ delayMs }] = movingResponse(new WowFlutter(), settings, { sampleRate: 8000, hz: 100, seconds: 15 });
  const settled = delayMs.subarray(800);
  expect(spreadOf(settled) / 0.3).toBeCloseTo(1, 1);
  const slopes = settled.subarray(1).map((ms, i) => 8000 * (ms - settled[i]));
  expect(Math.abs(spreadOf(slopes) / (2 * Math.PI * 40 * 0.3) - 1)).toBeLessThan(0.12);
});

test('the treble does not waver as the delay passes between samples', () => {
  const [{ gainDb }] = movingResponse(new WowFlutter(), {}, { sampleRate: 44_100, hz: 18_000, seconds: 0.5 });
  expect(worstGap(gainDb, 44_100, () => 0)).toBeLessThan(0.02);
});
