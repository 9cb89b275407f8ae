import { afterEach, expect, test } from 'vitest';
import { differenceDb, noise } from '@/testing';
import { Arena } from './arena';
import type { Shaper } from './oversampler';
import { Glide } from './ramp';
import {
  type Bends,
  CornerShaper,
  CURVES,
  type Curve,
  CurveShaper,
  curveOf,
  PowerShaper,
  powersOf,
} from './waveshaper';

const arena = new Arena();
afterEach(() => arena.release());

const at = (value: number) => new Glide(arena, value, 100);
const CURVE_NAMES = Object.keys(CURVES) as Curve[];

function shaped(shaper: Shaper, input: Float32Array, size = 128): Float32Array {
  const block = arena.block();
  const output = new Float32Array(input.length);
  for (let from = 0; from < input.length; from += size) {
    const part = input.subarray(from, from + size);
    block.fill(Number.NaN).set(part);
    shaper.follow(part.length);
    shaper.shape(block, part.length, 0);
    output.set(block.subarray(0, part.length), from);
  }
  return output;
}

test.each(CURVE_NAMES)('the %s kernel follows its formula, and keeps silence silent', (curve) => {
  const input = noise(1000, 0);
  for (const [driveDb, bias] of [
    [-20, 0],
    [6, 0.4],
    [36, -3],
  ]) {
    const shaper = new CurveShaper(arena, 1, curve, at(driveDb), at(bias));
    expect(differenceDb(shaped(shaper, input), input.map(curveOf(curve, driveDb, bias)))).toBeLessThan(-85);
    expect(shaped(shaper, new Float32Array(7)).every((sample) => sample === 0)).toBe(true);
    expect(shaped(shaper, Float32Array.of(1e30, -1e30)).every((sample) => Math.abs(sample) < 20)).toBe(true);
  }
});

test('a gliding drive is followed frame by frame, and rests where it ends', () => {
  const drive = at(0);
  const shaper = new CurveShaper(arena, 4, 'smooth', drive, at(0.2));
  const samples = arena.float32(512);
  drive.aim(20);
  for (const frames of [50, 128, 128, 3, 128]) {
    drive.advance(frames);
    shaper.follow(frames);
    shaper.shape(samples.fill(0.1), 4 * frames);
    const expected = Array.from({ length: 4 * frames }, (_, i) => curveOf('smooth', drive.samples[i >> 2], 0.2)(0.1));
    expect(differenceDb(samples.subarray(0, 4 * frames), expected)).toBeLessThan(-120);
  }
});

test('the powers follow their formula, past the limit too', () => {
  const input = noise(1000, 9);
  const shaper = new PowerShaper(arena, 1, at(0.7), [at(0.1), at(-0.2), at(0.3), at(-0.05)]);
  expect(differenceDb(shaped(shaper, input), input.map(powersOf(0.7, [0.1, -0.2, 0.3, -0.05])))).toBeLessThan(-115);
});

/** The positive part of the line through three samples under a triangular window, less what that does to no corner. */
function plainExcess(before: number, x: number, after: number): number {
  const positive = (value: number): number => Math.max(0, value);
  let sum = positive(x);
  for (const neighbour of [before, after]) {
    for (let t = 0.0005; t < 1; t += 0.001) {
      const line = (1 - t) * x + t * neighbour;
      sum += 0.001 * (1 - t) * (positive(line) - (x > 0 ? line : 0));
    }
  }
  return sum;
}

test.each<[Bends, number, number]>([
  [{ above: 0, below: 0 }, 0.3, 128],
  [{ above: 1, below: 0 }, 0.3, 1],
  [{ above: 1, below: -1 }, 0, 7],
])('the corners of %o at %f are band-limited, in blocks of %i', (bends, level, size) => {
  const input = noise(300);
  const expected = input.map((_, i) => {
    const [a, b, c] = [2, 1, 0].map((back) => 2 * (input[i - back] ?? 0));
    const over = plainExcess(a - level, b - level, c - level);
    const under = plainExcess(-a - level, -b - level, -c - level);
    return b + (bends.above - 1) * over + (1 - bends.below) * under;
  });
  const output = shaped(new CornerShaper(arena, 1, 1, bends, at(2), at(level)), input, size);
  expect(differenceDb(output, expected)).toBeLessThan(-100);
});
