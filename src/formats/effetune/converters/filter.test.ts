import { Comb, params as comb } from '@plugins/filter/comb/plugin';
import { PassFilter } from '@plugins/filter/pass-filter/plugin';
import { expect, test } from 'vitest';
import { allEffects } from '@/chain';
import { openEntries } from '@/formats/effetune';
import type { JsonObject } from '@/params';
import { impulse, renderChain, responseDb } from '@/testing';

const RATE = 48_000;

function gainDb(entry: JsonObject, hz: number): number {
  const { output } = renderChain(openEntries([entry]).chain, [impulse(9600)], {
    plugins: [new PassFilter(), new Comb()],
    sampleRate: RATE,
  });
  return responseDb(output[0], RATE, hz);
}

test.each([-12, -36, -96])('a pass of %i dB/oct is 6 dB down at its corner', (sl) => {
  expect(gainDb({ nm: 'Hi Pass Filter', fr: 300, sl }, 300)).toBeCloseTo(-6.02, 2);
  expect(gainDb({ nm: 'Lo Pass Filter', fr: 300, sl }, 300)).toBeCloseTo(-6.02, 2);
  expect(gainDb({ nm: 'Lo Pass Filter', fr: 300, sl }, 5)).toBeCloseTo(0, 2);
});

test('a slope of 0 switches that side off', () => {
  expect(gainDb({ nm: 'Band Pass Filter' }, 1000)).toBeCloseTo(-12.04, 2);
  expect(gainDb({ nm: 'Band Pass Filter', hs: 0 }, 20)).toBeCloseTo(0, 2);
});

test.each([6, 12, 18, 24, 30, 36, 42, 48])('Narrow Range at %i dB/oct loses 3 dB for each section', (slope) => {
  const expected = -3.0103 * Math.ceil(slope / 12);
  expect(gainDb({ nm: 'Narrow Range', hf: 400, hs: -slope, ls: 0 }, 400)).toBeCloseTo(expected, 2);
  expect(gainDb({ nm: 'Narrow Range', lf: 400, ls: -slope, hs: 0 }, 400)).toBeCloseTo(expected, 2);
});

test('a comb of any structure but "ff" feeds back', () => {
  const [effect] = allEffects(openEntries([{ nm: 'Comb Filter', ct: 'other', fg: -0.57 }]).chain);
  expect(comb.read(effect.params)).toEqual({ type: 'peaks', frequency: 440, depth: -57, mix: 50 });
});
