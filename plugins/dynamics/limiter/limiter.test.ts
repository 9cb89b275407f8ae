import { expect, test } from 'vitest';
import { sCurve } from '@/dsp';
import { differenceDb, joined, noise, peakDb, render, renderFully, sine } from '@/testing';
import { ebur128, hasEbur128 } from '@/testing/ebur128';
import { gainOverTime, RATE, steps } from '@/testing/level-steps';
import { Limiter } from './plugin';

const limiter = new Limiter();
/** ffmpeg reads in steps of 100 ms, and a sound cut off at the end would ring in its filter. */
const padded = (samples: Float32Array) => joined(samples, new Float32Array(RATE / 4));
const drums = (seed: number) => noise(RATE, 0, seed).map((sample, i) => sample * Math.exp(-(i % 7001) / 600));

test.skipIf(!hasEbur128).each([
  ['a sine at a quarter of the rate', 48_000, 5, [sine(48_000, 12_000, 0, 0.5, Math.PI / 4)]],
  ['a sine at a quarter of the rate', 44_100, 1, [sine(44_100, 11_025, 0, 0.5, Math.PI / 4)]],
  ['bursts of noise', 44_100, 5, [drums(1), drums(2)]],
  ['bursts of noise', 48_000, 1, [drums(3), drums(4)]],
])('ffmpeg finds %s at %i Hz at the ceiling, with %i ms of look-ahead', (_name, rate, lookahead, input) => {
  const output = render(limiter, rate, input.map(padded), { input: 12, ceiling: -1, lookahead });
  expect(Math.abs(ebur128(output, rate).truePeakDb + 1)).toBeLessThan(0.1);
});

test('it limits the crests between the samples', () => {
  const [output] = render(limiter, RATE, [sine(RATE, RATE / 4, 0, 1, Math.PI / 4)], { ceiling: -1 });
  expect(peakDb(output.subarray(-100))).toBeCloseTo(-1 - 3.01, 1);
});

test('under the ceiling it is an exact delay', () => {
  const input = noise(4800, -12);
  const { output, latencyFrames } = renderFully(limiter, RATE, [input]);
  expect(differenceDb(output[0].subarray(latencyFrames), input.subarray(0, -latencyFrames))).toBe(-Infinity);
});

test('all channels share a gain, which recovers with the release time after a hold of 10 ms', () => {
  const swell = Float32Array.from({ length: RATE / 10 }, (_, i) => sCurve(Math.min(i, RATE / 10 - i) / 24));
  const input = [padded(swell), steps(RATE, [-40, 350])];
  const [, right] = render(limiter, RATE, input, { ceiling: -20, release: 150, lookahead: 1 });
  const gainAt = gainOverTime(input[1], right);
  expect(gainAt(100)).toBeCloseTo(-20, 2);
  expect(gainAt(100.5 + 10 + 150)).toBeCloseTo(20 * Math.log10(1 - 0.9 / Math.E), 1);
});

test('it reports the peak of its input and its lowest gain', () => {
  const { measurements } = renderFully(limiter, RATE, [sine(RATE, 1000, -20, 0.2)], { input: 20, ceiling: -20 });
  expect([...measurements[measurements.length - 1]]).toEqual([expect.closeTo(0.1, 3), expect.closeTo(0.1, 3)]);
});
