import FFT from 'fft.js';
import { afterEach, expect, test } from 'vitest';
import { differenceDb, noise, peakDb } from '@/testing';
import { Arena } from './arena';
import { RealFft } from './fft';

const arena = new Arena();
afterEach(() => arena.release());

function transformed(fft: RealFft, signal: Float32Array) {
  const samples = arena.float32(fft.size);
  samples.set(signal);
  const spectrum = fft.newSpectrum();
  fft.forward(spectrum, samples);
  return spectrum;
}

test.each([32, 64, 128, 1024, 4096, 65_536])('%i points agree with fft.js, and come back', (size) => {
  const signal = noise(size);
  const fft = new RealFft(arena, size);
  const spectrum = transformed(fft, signal);
  const expected = new Float64Array(2 * size);
  new FFT(size).realTransform(expected, signal);
  const actual = [...spectrum.real].flatMap((real, bin) => [real, spectrum.imaginary[bin]]);
  expect(differenceDb(actual, expected.subarray(0, size + 2)) - peakDb(actual)).toBeLessThan(-125);

  const back = arena.float32(size);
  fft.inverse(back, spectrum);
  expect(differenceDb(back, signal)).toBeLessThan(-125);
});

test.each([16, 100])('a size of %i is refused', (size) => {
  expect(() => new RealFft(arena, size)).toThrow('power of two');
});
