import { expect, test } from 'vitest';
import { differenceDb, responseDb } from '@/testing';
import { gainToDb } from './decibels';
import { linearPhaseFir, magnitudesOf, minimumPhaseFir } from './fir-design';

const RATE = 48_000;
const lowShare = (hz: number) => 1 / (1 + (hz / 300) ** 8);
const bumpy = (hz: number) => 1 + 3 / (1 + (hz / 80) ** 4) - 0.8 * Math.exp(-(((hz - 3000) / 200) ** 2));

test.each([
  ['linear', linearPhaseFir],
  ['minimum', minimumPhaseFir],
])('a %s-phase filter follows its curve within 0.01 dB', (_, design) => {
  const filter = design(bumpy, RATE, 4096);
  for (const hz of [10, 47, 80, 133, 1000, 2900, 3000, 23_000]) {
    expect(Math.abs(responseDb(filter, RATE, hz) - gainToDb(bumpy(hz)))).toBeLessThan(0.01);
  }
});

test('complementary linear-phase filters are symmetric and add up to a delay', () => {
  const low = linearPhaseFir(lowShare, RATE, 1000);
  const high = linearPhaseFir((hz) => 1 - lowShare(hz), RATE, 1000);
  expect(low).toEqual(low.slice().reverse());
  const sum = low.map((tap, i) => tap + high[i]);
  expect(
    differenceDb(
      sum,
      sum.map((_, i) => (i === 1000 ? 1 : 0)),
    ),
  ).toBeLessThan(-140);
});

test('the magnitude of a one-pole filter gives back its impulse response', () => {
  const pole = 0.9;
  const gainAt = (hz: number) => 1 / Math.sqrt(1 + pole ** 2 - 2 * pole * Math.cos((2 * Math.PI * hz) / RATE));
  const filter = minimumPhaseFir(gainAt, RATE, 512);
  expect(
    differenceDb(
      filter,
      filter.map((_, i) => pole ** i),
    ),
  ).toBeLessThan(-130);
});

test('magnitudes are those of the whole filter, even in a shorter transform', () => {
  const filter = minimumPhaseFir(bumpy, RATE, 4096);
  expect(gainToDb(magnitudesOf(filter, 256)[1])).toBeCloseTo(responseDb(filter, RATE, RATE / 256), 6);
});
