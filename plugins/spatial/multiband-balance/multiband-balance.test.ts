import { expect, test } from 'vitest';
import { weighBands } from '@/dsp/band-splitter';
import { impulse, render, responseDb } from '@/testing';
import { MultibandBalance } from './plugin';

const RATE = 48_000;
const centred = [impulse(16_384), impulse(16_384)];
const THIRD_OCTAVES = Array.from({ length: 31 }, (_, i) => 20 * 10 ** (i / 10));
const bands = [100, 0, -40, 0, -50].map((balance) => ({ balance }));

test.each([[[100, 500, 2000, 8000]], [[400, 450, 500, 500]]])(
  'is flat within 0.005 dB with corners at %j',
  (corners) => {
    const crossovers = corners.map((frequency) => ({ frequency }));
    const [left] = render(new MultibandBalance(), RATE, centred, { crossovers });
    for (const hz of THIRD_OCTAVES) expect(responseDb(left, RATE, hz)).toBeCloseTo(0, 2);
  },
);

test('moves each band by itself', () => {
  const [left, right] = render(new MultibandBalance(), RATE, centred, { bands });
  expect(responseDb(left, RATE, 20)).toBeLessThan(-50);
  expect(responseDb(right, RATE, 20)).toBeCloseTo(6.02, 1);
  expect(responseDb(left, RATE, 20_000)).toBeCloseTo(3.52, 1);
  expect(responseDb(right, RATE, 20_000)).toBeCloseTo(-6.02, 1);
});

test('keeps the mono sum of a centred sound flat', () => {
  const [left, right] = render(new MultibandBalance(), RATE, centred, { bands });
  const mono = left.map((sample, i) => (sample + right[i]) / 2);
  for (const hz of THIRD_OCTAVES) expect(responseDb(mono, RATE, hz)).toBeCloseTo(0, 2);
});

test('the drawn curve is the measured one', () => {
  const [, right] = render(new MultibandBalance(), RATE, centred, { bands });
  const gains = bands.map(({ balance }) => 1 + balance / 100);
  for (const hz of THIRD_OCTAVES) {
    expect(20 * Math.log10(weighBands([100, 500, 2000, 8000], gains, hz, RATE))).toBeCloseTo(
      responseDb(right, RATE, hz),
      2,
    );
  }
});
