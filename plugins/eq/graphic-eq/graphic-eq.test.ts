import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cookbookDb, impulse, render, responseDb, sine, toneDb } from '@/testing';
import { BAND_Q, CENTRES_HZ, OverlapSolver, RANGE_DB } from './bands';
import { GraphicEq } from './plugin';

const settingsOf = (sliders: readonly number[]) => ({ bands: sliders.map((gain) => ({ gain })) });

test.each([16_000, 44_100, 96_000])('the sound passes through every slider at %i Hz', (rate) => {
  const sliders = [6, 6, 6, 0, -12, 12, 0, 0, 3, 3, -9, -9, 0, 9, 4];
  const [response] = render(new GraphicEq(), rate, [impulse(rate)], settingsOf(sliders));
  for (const [band, hz] of CENTRES_HZ.entries()) {
    if (hz < rate / 2) expect(responseDb(response, rate, hz)).toBeCloseTo(sliders[band], 1);
  }
});

test('the overlap is corrected for any sliders', () => {
  const slider = fc.oneof(fc.integer({ min: -RANGE_DB, max: RANGE_DB }), fc.constantFrom(-RANGE_DB, RANGE_DB));
  const allSliders = fc.array(slider, { minLength: CENTRES_HZ.length, maxLength: CENTRES_HZ.length });
  const property = fc.property(allSliders, fc.constantFrom(44_100, 384_000), (sliders, rate) => {
    const gains = new Float64Array(sliders.length);
    new OverlapSolver(rate).solve(sliders, gains);
    const bells = CENTRES_HZ.map((frequency, band) => ({ type: 'bell', frequency, q: BAND_Q, gain: gains[band] }));
    for (const [band, hz] of CENTRES_HZ.entries()) expect(cookbookDb(bells, rate, hz)).toBeCloseTo(sliders[band], 1);
  });
  fc.assert(property);
});

test('sliders that lie on one bell, rounded to hundredths, leave the other bands at exactly 0 dB', () => {
  const bell = [{ type: 'bell', frequency: 400, q: BAND_Q, gain: 6 }];
  const sliders = CENTRES_HZ.map((hz) => Number(cookbookDb(bell, 48_000, hz).toFixed(2)));
  const gains = new Float64Array(sliders.length);
  new OverlapSolver(48_000).solve(sliders, gains);
  expect(CENTRES_HZ.filter((_, band) => gains[band] !== 0)).toEqual([400]);
});

test('moving one slider leaves the level at its neighbour alone', () => {
  const move = { atMs: 100, set: settingsOf(CENTRES_HZ.map((hz) => (hz === 1000 ? 12 : 0))) };
  const [moved, neighbour] = render(
    new GraphicEq(),
    48_000,
    [sine(48_000, 1000, -20), sine(48_000, 630, -20)],
    {},
    move,
  );
  expect(toneDb(moved.subarray(24_000), 48_000, 1000)).toBeCloseTo(-8, 1);
  expect(toneDb(neighbour.subarray(24_000), 48_000, 630)).toBeCloseTo(-20, 1);
});
