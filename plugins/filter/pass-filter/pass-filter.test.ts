import { expect, test } from 'vitest';
import { orderOf, SLOPE_LABELS, type Slope } from '@/dsp/filter-sections';
import { differenceDb, impulse, noise, render, responseDb } from '@/testing';
import { PassFilter } from './plugin';

const RATE = 48_000;
const warped = (hz: number) => Math.tan((Math.PI * hz) / RATE);
const butterworthDb = (order: number, ratio: number) => -10 * Math.log10(1 + ratio ** (2 * order));

test.each(Object.keys(SLOPE_LABELS) as Slope[])('a band pass of %s dB/oct follows theory', (slope) => {
  const [response] = render(new PassFilter(), RATE, [impulse(RATE / 4)], {
    highPass: { frequency: 500, slope },
    lowPass: { on: true, frequency: 4000, slope },
  });
  for (const hz of [330, 500, 1400, 4000, 6000]) {
    const ratios = [warped(500) / warped(hz), warped(hz) / warped(4000)];
    const expected = ratios.reduce((db, ratio) => db + butterworthDb(orderOf(slope), ratio), 0);
    expect(responseDb(response, RATE, hz)).toBeCloseTo(expected, 2);
  }
});

test.each(['24', '48', '96'] as const)('Linkwitz-Riley halves of %s dB/oct add up flat', (slope) => {
  const side = { on: true, frequency: 800, slope, alignment: 'linkwitzRiley' } as const;
  const [high] = render(new PassFilter(), RATE, [impulse(4800)], { highPass: side });
  const [low] = render(new PassFilter(), RATE, [impulse(4800)], { highPass: { on: false }, lowPass: side });
  expect(responseDb(high, RATE, 800)).toBeCloseTo(-6.02, 2);
  const sum = high.map((sample, i) => sample + low[i]);
  for (const hz of [100, 700, 800, 1000, 9000]) expect(responseDb(sum, RATE, hz)).toBeCloseTo(0, 3);
});

test('a corner that moves above half the rate leaves the sound untouched', () => {
  const input = noise(RATE / 2);
  const at = (frequency: number) => ({ highPass: { on: false }, lowPass: { on: true, frequency } });
  const [output] = render(new PassFilter(), RATE, [input], at(1000), { atMs: 50, set: at(30_000) });
  expect(differenceDb(output.subarray(-4800), input.subarray(-4800))).toBe(-Infinity);
});
