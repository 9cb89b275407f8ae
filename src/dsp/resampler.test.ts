import fc from 'fast-check';
import { expect, test } from 'vitest';
import { joined, noise, peakDb } from '@/testing';
import { Arena } from './arena';
import { Resampler, resampledFrames } from './resampler';
import { designResampler } from './resampler-design';

const tone = (rate, hz, frames) =>
  Float32Array.from({ length: frames }, (_, i) => Math.sin((2 * Math.PI * hz * i) / rate));
const middle = (samples) => samples.subarray(samples.length / 4, (3 * samples.length) / 4);

function resample(from, to, ...pieces) {
  const resampler = new Resampler(from, to, 1);
  return joined(...pieces.map((piece) => resampler.push([piece])[0]), resampler.flush()[0]);
}

const RATES = [
  [44_100, 48_000],
  [48_000, 44_100],
  [44_100, 192_000],
  [192_000, 48_000],
  [384_000, 44_100],
  [44_101, 48_000],
  [96_001, 44_100],
];

// The difference from the ideal tone holds every fault at once: level, delay, images and noise.
test.each(RATES)('%i to %i Hz leaves tones up to 20 kHz within -120 dB of the ideal', (from, to) => {
  for (const hz of [20, 997, 10_000, 17_000, 20_000]) {
    const output = resample(from, to, tone(from, hz, from / 10));
    const ideal = tone(to, hz, output.length);
    expect(peakDb(middle(output.map((sample, i) => sample - ideal[i])))).toBeLessThan(-120);
  }
});

test.each(RATES.filter(([from, to]) => from > to))('%i to %i Hz lets nothing fold back above -120 dB', (from, to) => {
  for (const share of [0.001, 0.1, 0.5, 0.99]) {
    const hz = (to + share * (from - to)) / 2;
    expect(peakDb(middle(resample(from, to, tone(from, hz, from / 10))))).toBeLessThan(-120);
  }
});

test('the kernel computes the plain sum over the filter', () => {
  const arena = new Arena();
  const { up, down, taps, table } = designResampler(44_100, 48_000, arena);
  const input = noise(600);
  for (const [i, sample] of resample(44_100, 48_000, input).entries()) {
    const first = Math.floor((i * down) / up) - taps / 2 + 1;
    const row = table.subarray(((i * down) % up) * taps).subarray(0, taps);
    expect(sample).toBeCloseTo(
      row.reduce((sum, weight, tap) => sum + weight * (input[first + tap] ?? 0), 0),
      6,
    );
  }
  arena.release();
});

test('however the input is cut, the output is the same and has the exact length', () => {
  const pairs = [...RATES.slice(0, 4), [8000, 384_000], [384_000, 8000]];
  fc.assert(
    fc.property(fc.constantFrom(...pairs), fc.array(fc.nat(700), { maxLength: 5 }), ([from, to], lengths) => {
      const pieces = lengths.map((length, seed) => noise(length, -6, seed));
      const whole = joined(...pieces);
      const output = resample(from, to, ...pieces);
      expect(output.length).toBe(resampledFrames(whole.length, from, to));
      expect(Buffer.from(output.buffer).equals(Buffer.from(resample(from, to, whole).buffer))).toBe(true);
    }),
    { numRuns: 30 },
  );
});
