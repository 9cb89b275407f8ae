import { expect, test } from 'vitest';
import { impulse, peakDb, render, responseDb } from '@/testing';
import { Comb, params } from './plugin';
import { combResponse } from './response';

const RATE = 48_000;

test.each([
  ['notches', 50, 1.5, 0.5],
  ['notches', -50, 0.5, 1.5],
  ['peaks', 50, 2, 1 / 1.5],
  ['peaks', -50, 1 / 1.5, 2],
] as const)(
  '%s at %i %% have their teeth on the harmonics, with a delay between samples',
  (type, depth, on, between) => {
    const frequency = RATE / 100.5;
    const [response] = render(new Comb(), RATE, [impulse(4800)], { type, frequency, depth });
    for (const harmonic of [1, 10, 33]) {
      expect(responseDb(response, RATE, harmonic * frequency)).toBeCloseTo(20 * Math.log10(on), 1);
      expect(responseDb(response, RATE, (harmonic + 0.5) * frequency)).toBeCloseTo(20 * Math.log10(between), 1);
    }
  },
);

test.each(['notches', 'peaks'] as const)('the drawn curve of %s matches the sound', (type) => {
  const settings = { type, frequency: 1234, depth: -70, mix: 60 };
  const [response] = render(new Comb(), RATE, [impulse(4800)], settings);
  const drawn = combResponse(params.read(params.write(settings)), RATE);
  for (let hz = 20; hz < 16_000; hz *= 1.1)
    expect(Math.abs(responseDb(response, RATE, hz) - drawn(hz))).toBeLessThan(0.1);
});

test.each([20_000, 13_700, 5000])('full feedback at %i Hz dies away', (frequency) => {
  const [response] = render(new Comb(), RATE, [impulse(RATE)], { type: 'peaks', frequency, depth: -100 });
  expect(peakDb(response.subarray(-4800))).toBeLessThan(-120);
});
