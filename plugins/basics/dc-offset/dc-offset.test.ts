import { expect, test } from 'vitest';
import { differenceDb, noise, render, sine, toneDb } from '@/testing';
import { DcOffset } from './plugin';

const RATE = 8000;

test('adds a share of full scale', () => {
  const input = noise(500);
  const [output] = render(new DcOffset(), RATE, [input], { offset: -3 });
  expect(
    differenceDb(
      output,
      input.map((sample) => sample - 0.03),
    ),
  ).toBeLessThan(-130);
});

test('replaces an existing offset and keeps 20 Hz', () => {
  const input = sine(RATE, 20, -12, 2).map((sample) => sample + 0.4);
  const settled = render(new DcOffset(), RATE, [input], { removesExisting: true, offset: 1 })[0].subarray(RATE);
  expect(settled.reduce((sum, sample) => sum + sample) / RATE).toBeCloseTo(0.01, 5);
  expect(toneDb(settled, RATE, 20)).toBeCloseTo(-12.017, 2);
});
