import { expect, test } from 'vitest';
import { differenceDb, distortionDb, noise, peakDb, render, renderFully, sine, toneDb } from '@/testing';
import { bandLevels } from '@/testing/band-level';
import { BitCrusher } from './plugin';

const crusher = new BitCrusher();
const RATES = [44_100, 48_000, 192_000];

test.each(RATES)('the noise is a twelfth of a step squared, and three times that with dither, at %i Hz', (rate) => {
  for (const dither of [false, true]) {
    const [out] = render(crusher, rate, [sine(rate, 997, -3, 0.8)], { bits: 10, dither });
    const power = ((dither ? 3 : 1) * (2 / 1024) ** 2) / 12;
    const expected = 10 * Math.log10((power * 6000) / 22_050);
    expect(Math.abs(bandLevels(out, rate)(2000, 8000) - expected)).toBeLessThan(0.6);
  }
});

test('dither carries a tone that is smaller than half a step', () => {
  const input = [sine(48_000, 1000, -54)];
  expect(peakDb(render(crusher, 48_000, input)[0])).toBe(-Infinity);
  expect(Math.abs(toneDb(render(crusher, 48_000, input, { dither: true })[0], 48_000, 1000) + 54)).toBeLessThan(0.5);
});

test.each(RATES)("a rate of 7 kHz gives a hold's images and no other tones at %i Hz", (rate) => {
  const [out] = render(crusher, rate, [sine(rate, 1000, -6, 0.5)], { bits: 24, rate: 7000 });
  for (const hz of [1000, 6000, 8000]) {
    const x = (Math.PI * hz) / 7000;
    expect(Math.abs(toneDb(out, rate, hz) + 6 - 20 * Math.log10(Math.abs(Math.sin(x) / x)))).toBeLessThan(0.5);
  }
  // Holding for whole frames would leave tones near -35 dBFS here.
  expect(bandLevels(out, rate)(1200, 5800)).toBeLessThan(-90);
});

test('a tone above half the rate folds down', () => {
  const [out] = render(crusher, 48_000, [sine(48_000, 7500, -6, 0.3)], { bits: 24, rate: 8000 });
  expect(toneDb(out, 48_000, 500)).toBeCloseTo(-6.05, 1);
});

test('ladder error distorts a quiet tone the most, grows in proportion, and leaves silence alone', () => {
  const distortion = (db: number, ladderError: number) =>
    distortionDb(render(crusher, 48_000, [sine(48_000, 220, db, 0.3)], { bits: 16, ladderError })[0], 48_000, 220);
  expect(distortion(-6, 1) - distortion(-6, 0.1)).toBeCloseTo(20, 0);
  expect(distortion(-36, 0.1) - distortion(-6, 0.1)).toBeGreaterThan(20);
  expect(peakDb(render(crusher, 48_000, [new Float32Array(999)], { ladderError: 10 })[0])).toBe(-Infinity);
});

test.each([0, 50, 100])("24 bits at the engine's rate only delay the sound, at a mix of %i", (mix) => {
  const input = noise(4800);
  const { output, latencyFrames } = renderFully(crusher, 48_000, [input], { bits: 24, rate: 48_000, mix });
  expect(differenceDb(output[0].subarray(latencyFrames), input.subarray(0, -latencyFrames))).toBeLessThan(-125);
});
