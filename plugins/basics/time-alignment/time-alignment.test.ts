import { expect, test } from 'vitest';
import { differenceDb, impulse, noise, peakAboveDb, render, renderFully, responseDb, sine } from '@/testing';
import { TimeAlignment } from './plugin';

const RATE = 48_000;

test('delays one side by whole frames, bit for bit, and reports only its fixed latency', () => {
  const input = noise(2000);
  const { output, latencyFrames } = renderFully(new TimeAlignment(), RATE, [input, input], {
    delay: 12.5,
    side: 'right',
  });
  expect(latencyFrames).toBe(31);
  expect(output[0].subarray(31)).toEqual(input.subarray(0, -31));
  expect(output[1].subarray(631)).toEqual(input.subarray(0, -631));
});

test.each([44_100, 48_000, 192_000])('half a sample at %i Hz is flat to 20 kHz within 0.005 dB', (rate) => {
  const [output] = render(new TimeAlignment(), rate, [impulse(256)], { delay: 500 / rate });
  for (let hz = 0; hz <= 20_000; hz += 250) expect(responseDb(output, rate, hz)).toBeCloseTo(0, 2);
  // Only a delay of exactly 31.5 frames is symmetrical about that point.
  expect(differenceDb(output.slice(0, 32).reverse(), output.subarray(32, 64))).toBeLessThan(-120);
});

test('a drag makes no click and ends on the last time', () => {
  const drag = Array.from({ length: 30 }, (_, i) => ({ atMs: 200 + 7 * i, set: { delay: 3.3 * (i + 1) } }));
  const input = [sine(RATE, 100, -6)];
  const [output] = render(new TimeAlignment(), RATE, input, {}, ...drag);
  const [still] = render(new TimeAlignment(), RATE, input, { delay: 99 });
  expect(peakAboveDb(output, RATE, 2000)).toBeLessThan(-100);
  expect(differenceDb(output.subarray(RATE / 2), still.subarray(RATE / 2))).toBe(-Infinity);
});
