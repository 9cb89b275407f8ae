import { expect, test } from 'vitest';
import { differenceDb, impulse, joined, noise, peakDb, sine } from '@/testing';
import { ebur128, hasEbur128 } from '@/testing/ebur128';
import { measureProgramme } from '@/testing/measure-programme';
import { Arena } from './arena';
import { TRUE_PEAK_DELAY_FRAMES, TruePeakDetector } from './true-peak';

function peaksOf(samples, blockFrames = 128) {
  const arena = new Arena();
  const detector = new TruePeakDetector(arena, 1);
  const block = arena.block();
  const peaks = new Float32Array(samples.length);
  for (let at = 0; at < samples.length; at += blockFrames) {
    const part = samples.subarray(at, at + blockFrames);
    block.fill(Number.NaN).set(part);
    detector.process(0, block, block, part.length);
    peaks.set(block.subarray(0, part.length), at);
  }
  arena.release();
  return peaks;
}

test('finds the crest that lies 3 dB above the samples of a sine at a quarter of the rate', () => {
  const samples = sine(48_000, 12_000, 0, 0.01, Math.PI / 4);
  expect(peakDb(samples)).toBeCloseTo(-3.01, 2);
  expect(peakDb(peaksOf(samples).subarray(64))).toBeCloseTo(0, 2);
});

test.each([1000, 9000, 15_000, 19_000])('follows the exact wave of %i Hz within 0.1 dB, sample by sample', (hz) => {
  const step = (2 * Math.PI * hz) / 48_000;
  const exact = (i) =>
    Math.max(...Array.from({ length: 201 }, (_, k) => Math.abs(Math.sin(step * (i - 1 + k / 100) + 1))));
  const peaks = peaksOf(sine(48_000, hz, 0, 0.01, 1));
  for (let i = 64; i < peaks.length; i++) {
    expect(Math.abs(20 * Math.log10(peaks[i] / exact(i - TRUE_PEAK_DELAY_FRAMES)))).toBeLessThan(0.1);
  }
});

test('an impulse peaks around the stated delay', () => {
  const peaks = [...peaksOf(impulse(64))];
  expect(peaks.findIndex((peak) => peak >= 1)).toBe(TRUE_PEAK_DELAY_FRAMES - 1);
  expect(peaks.findLastIndex((peak) => peak >= 1)).toBe(TRUE_PEAK_DELAY_FRAMES + 1);
});

test.each([1, 2, 3, 37, 127])('blocks of %i frames give the same peaks', (blockFrames) => {
  expect(differenceDb(peaksOf(noise(1000), blockFrames), peaksOf(noise(1000)))).toBe(-Infinity);
});

test('a peak in the last sample counts', () => {
  expect(measureProgramme([joined(new Float32Array(500), impulse(1, 0.5))], 48_000).truePeakDb).toBeCloseTo(-6.02, 1);
});

test.skipIf(!hasEbur128).each([44_100, 48_000])('clipped white noise reads as in ffmpeg at %i Hz', (rate) => {
  const silence = new Float32Array(rate / 5);
  const input = [
    joined(
      silence,
      noise(rate, 6).map((x) => Math.max(-0.5, Math.min(0.5, x))),
      silence,
    ),
  ];
  const excessDb = measureProgramme(input, rate).truePeakDb - ebur128(input, rate).truePeakDb;
  expect(excessDb).toBeGreaterThan(-0.05);
  // ffmpeg looks at 192 kHz only, and so may itself miss a crest.
  expect(excessDb).toBeLessThan(0.2);
});
