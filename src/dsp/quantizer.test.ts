import { expect, test } from 'vitest';
import { differenceDb, noise } from '@/testing';
import { Arena } from './arena';
import { addBitErrors, quantize, SampleHold } from './quantizer';
import { SincTable } from './sinc-table';

const arena = new Arena();
const [samples, amounts, ages] = arena.blocks(3);

test.each([2, 8, 16, 24])('%i bits round, clip and err as the plain formulas do', (bits) => {
  const input = noise(128, 2, bits);
  const half = 2 ** (bits - 1);
  const codes = Array.from(input, (x) => {
    const nearest = Math.round(x * half);
    const isTie = nearest - x * half === 0.5;
    return Math.max(-half, Math.min(half - 1, isTie && nearest % 2 ? nearest - 1 : nearest));
  });
  samples.set(input);
  quantize(samples, bits, 128);
  expect(
    differenceDb(
      samples,
      codes.map((code) => code / half),
    ),
  ).toBe(-Infinity);

  const errors = arena.float32(bits);
  errors.set(noise(bits));
  addBitErrors(samples, errors, amounts.fill(0.25), 128);
  const errorOf = (code: number) => errors.reduce((sum, error, bit) => sum + error * ((code >> bit) & 1), 0);
  expect(
    differenceDb(
      samples,
      codes.map((code) => code / half + 0.25 * errorOf(code)),
    ),
  ).toBeLessThan(-120);
});

test('samples taken on a frame are repeated, a fixed time later', () => {
  const hold = new SampleHold(arena, 1, new SincTable(arena, 16));
  const input = noise(128);
  samples.set(input);
  ages.set(input.map((_, i) => (i % 5 === 0 ? 0 : -1)));
  hold.process(0, samples, ages, 128);
  const expected = input.map((_, i) => input[5 * Math.floor((i - hold.latencyFrames) / 5)] ?? 0);
  expect(differenceDb(samples, expected)).toBeLessThan(-120);
});

test('a step between frames has the area of one at its true time', () => {
  const hold = new SampleHold(arena, 1, new SincTable(arena, 16));
  ages.fill(-1)[10] = 0.3;
  hold.process(0, samples.fill(1), ages, 128);
  expect(samples.reduce((sum, x) => sum + x)).toBeCloseTo(128 - 9.7 - hold.latencyFrames, 3);
});
