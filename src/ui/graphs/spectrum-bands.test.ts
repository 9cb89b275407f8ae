import fc from 'fast-check';
import { expect, test } from 'vitest';
import { joined, sine } from '@/testing';
import { formatPitch, SILENT_DB, SpectrumBands, spectrumAxis } from './spectrum-bands';
import { SpectrumHistory } from './spectrum-history';

const RATE = 48_000;
const bandsOf = (size, kind = 'log', rate = RATE) => new SpectrumBands(size, rate, spectrumAxis(kind, rate), 640);

function analysed(samples, size, kind, tilt) {
  const bands = bandsOf(size, kind);
  bands.push(samples);
  bands.analyse(tilt);
  return bands;
}

test('a sine reads its level within 0.25 dB, in its place, at any frequency, resolution and axis', () => {
  const cases = [
    fc.integer({ min: 200, max: 19_900 }),
    fc.constantFrom(1024, 4096, 16_384),
    fc.constantFrom('log', 'linear'),
  ];
  fc.assert(
    fc.property(...cases, (hz, size, kind) => {
      const bands = analysed(sine(RATE, hz, -12, size / RATE), size, kind);
      const highest = Math.max(...bands.levelsDb);
      expect(Math.abs(highest + 12)).toBeLessThan(0.25);
      const found = bands.frequencies[bands.levelsDb.indexOf(highest)];
      expect(Math.abs(found - hz)).toBeLessThan(Math.max(RATE / size, 0.011 * hz, kind === 'linear' ? 40 : 0));
    }),
  );
});

test('a tone 120 dB below another, an octave away, is seen', () => {
  const quiet = sine(RATE, 2003, -120);
  const bands = analysed(
    sine(RATE, 997, 0).map((x, i) => x + quiet[i]),
    8192,
  );
  expect(bands.levelsDb[bands.bandAt(2003)]).toBeCloseTo(-120, 0);
});

test('the tilt turns about 1 kHz, and leaves silence silent', () => {
  expect(Math.max(...analysed(sine(RATE, 4000, -20), 8192, 'log', 4.5).levelsDb)).toBeCloseTo(-11, 0);
  expect(new Set(analysed(new Float32Array(100), 256, 'linear', 6).levelsDb)).toEqual(new Set([SILENT_DB]));
});

test('an axis ends at half the sample rate at most', () => {
  expect(spectrumAxis('log', 8000).max).toBe(4000);
  expect(spectrumAxis('linear', 192_000).max).toBe(96_000);
});

test('a frequency is named with its note, if it has one', () => {
  expect([440, 1047, 0].map(formatPitch)).toEqual(['440 Hz · A4', '1.05 kHz · C6', '0.00 Hz']);
});

test.each([37, 800, 9000])('a history keeps time when samples come %i at a time', (frames) => {
  const samples = joined(sine(RATE, 9000, -6, 0.7), sine(RATE, 500, -6, 0.5), sine(RATE, 3000, -30, 0.5));
  const history = new SpectrumHistory(bandsOf(1024), 70);
  for (let at = 0; at < samples.length; at += frames) history.push(samples.subarray(at, at + frames), RATE / 70, 0);
  expect(Math.abs(history.written - 1.7 * 70)).toBeLessThanOrEqual(1);
  expect(history.levelDb(0.4, 3000)).toBeCloseTo(-30, 0);
  expect(history.levelDb(0.6, 500)).toBeCloseTo(-6, 0);
  expect(history.levelDb(0.6, 3000)).toBeLessThan(-100);
});
