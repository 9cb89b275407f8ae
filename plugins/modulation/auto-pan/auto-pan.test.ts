import { expect, test } from 'vitest';
import { differenceDb, noise, render } from '@/testing';
import { movingResponse, sineOfTurns, worstGap } from '@/testing/moving-response';
import { AutoPan } from './plugin';

test.each([44_100, 192_000])('the gains follow the constant-power law at %i Hz', (sampleRate) => {
  const settings = { rate: 4, swing: 60, centre: 20, depth: 100, phase: 90 };
  const sides = movingResponse(new AutoPan(), settings, { sampleRate, seconds: 0.4 });
  for (const [side, law] of [Math.cos, Math.sin].entries()) {
    const db = (t: number) => 20 * Math.log10(law((Math.PI / 4) * (1.2 + 0.6 * sineOfTurns(4 * t + 0.25))));
    expect(worstGap(sides[side].gainDb, sampleRate, db)).toBeLessThan(0.001);
  }
});

test('summed to mono, the widest swing moves the level by 3 dB and cancels nothing', () => {
  const steady = new Float32Array(4800).fill(1);
  const [left, right] = render(new AutoPan(), 48_000, [steady, steady], {
    rate: 20,
    swing: 100,
    centre: 50,
    depth: 100,
  });
  const sum = left.map((sample, i) => sample + right[i]);
  expect(Math.min(...sum)).toBeCloseTo(1, 4);
  expect(Math.max(...sum)).toBeCloseTo(Math.SQRT2, 4);
  expect(Math.min(...left)).toBeCloseTo(0, 5);
});

test.each([1, 3])('the last of %i channels has no partner, and is left alone', (count) => {
  const input = Array.from({ length: count }, () => noise(2000));
  expect(differenceDb(render(new AutoPan(), 48_000, input)[count - 1], input[0])).toBe(-Infinity);
});
