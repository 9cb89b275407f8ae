import { expect, test } from 'vitest';
import { dbToGain, gainToDb } from '@/dsp';
import { weighBands } from '@/dsp/band-splitter';
import { impulse, render, renderFully, responseDb, sine, toneDb } from '@/testing';
import { RATE } from '@/testing/level-steps';
import { MultibandCompressor } from './multiband-compressor/plugin';
import { MultibandExpander } from './multiband-expander/plugin';
import { MultibandTransient } from './multiband-transient/plugin';

const NEUTRAL = { ratio: 1 };
const withBand = (index: number, band: object) => ({
  bands: [0, 1, 2, 3, 4].map((i) => (i === index ? band : NEUTRAL)),
});

/** How 30 Hz and 15 kHz, each at -12 dBFS, have changed after half a second. */
function changesDb(plugin, settings) {
  const treble = sine(RATE, 15_000, -12, 0.75);
  const input = sine(RATE, 30, -12, 0.75).map((sample, i) => sample + treble[i]);
  const [output] = render(plugin, RATE, [input], settings);
  return [30, 15_000].map((hz) => toneDb(output.subarray(RATE / 2), RATE, hz) + 12);
}

test.each([
  ['Compressor', new MultibandCompressor(), withBand(0, NEUTRAL)],
  ['Expander', new MultibandExpander(), withBand(0, NEUTRAL)],
  ['Transient', new MultibandTransient(), {}],
])('a neutral Multiband %s is flat within 0.001 dB', (_name, plugin, settings) => {
  for (const rate of [44_100, 192_000]) {
    const [output] = render(plugin, rate, [impulse(rate / 4)], settings);
    for (let hz = 20; hz < 20_000; hz *= 1.5) expect(Math.abs(responseDb(output, rate, hz))).toBeLessThan(0.001);
  }
});

test('the drawn curve is the measured one', () => {
  const gainsDb = [9, -12, 4];
  const [output] = render(new MultibandTransient(), RATE, [impulse(RATE / 4)], {
    bands: gainsDb.map((db) => ({ output: db })),
  });
  for (let hz = 20; hz < 20_000; hz *= 1.5) {
    expect(gainToDb(weighBands([200, 4000], gainsDb.map(dbToGain), hz, RATE))).toBeCloseTo(
      responseDb(output, RATE, hz),
      2,
    );
  }
});

test('compressing the bass leaves the treble alone', () => {
  const [bass, treble] = changesDb(
    new MultibandCompressor(),
    withBand(0, { threshold: -32, attack: 0.5, release: 3000 }),
  );
  expect(bass).toBeCloseTo(-10, 0);
  expect(treble).toBeCloseTo(0, 2);
});

test('expanding the treble leaves the bass alone', () => {
  const [bass, treble] = changesDb(new MultibandExpander(), withBand(4, { threshold: 0, ratio: 4, range: 6 }));
  expect(bass).toBeCloseTo(0, 2);
  expect(treble).toBeCloseTo(-6, 0);
});

test('muted bands leave only the other', () => {
  const [bass, treble] = changesDb(new MultibandTransient(), {
    bands: [{ output: -30 }, { output: -30 }, { output: 3 }],
  });
  expect(bass).toBeLessThan(-100);
  expect(treble).toBeCloseTo(3, 1);
});

test('it reports a level and a gain for each band, then the samples', () => {
  const { measurements, output } = renderFully(
    new MultibandCompressor(),
    RATE,
    [sine(RATE, 1000, -6, 0.1)],
    withBand(2, {}),
  );
  const [first] = measurements;
  expect([1, 3, 5, 7, 9].map((at) => first[at] < 1)).toEqual([false, false, true, false, false]);
  expect(first.subarray(10)).toEqual(output[0].subarray(0, 896));
});
