import { afterEach, expect, test } from 'vitest';
import { differenceDb, impulse, noise, responseDb, sine, toneDb } from '@/testing';
import { Arena } from './arena';
import { DcBlocker } from './dc-blocker';
import { HalfBand } from './half-band';
import { halfBandTaps } from './half-band-design';
import { Oversampler, oversamplingFactor } from './oversampler';

const arena = new Arena();
afterEach(() => arena.release());

const SIZES = [128, 1, 2, 3, 17, 64, 127, 5];

/** What lies past the end of each block is NaN, so that it shows if a kernel lets it in. */
function inBlocks(input: Float32Array, process: (block: Float32Array, frames: number) => void): Float32Array {
  const block = arena.block();
  const output = new Float32Array(input.length);
  for (let at = 0, turn = 0; at < input.length; turn++) {
    const part = input.subarray(at, at + SIZES[turn % SIZES.length]);
    block.fill(Number.NaN).set(part);
    process(block, part.length);
    output.set(block.subarray(0, part.length), at);
    at += part.length;
  }
  return output;
}

/** The half-band filter, zeros and all, as a plain convolution. */
function convolve(input: ArrayLike<number>, taps: number[]): Float64Array {
  const side = taps.flatMap((tap) => [tap, 0]);
  const whole = [...side.toReversed(), 1, ...side];
  return Float64Array.from(input, (_, n) => whole.reduce((sum, tap, k) => sum + tap * (input[n - k] ?? 0), 0));
}

test.each([0, 1])('up and down equal zero stuffing, filtering and dropping, with an inner lag of %i', (lag) => {
  const taps = halfBandTaps(0.42);
  const stage = new HalfBand(arena, taps, 128, lag);
  const raised = arena.float32(256);
  const input = noise(800);
  const high: number[] = [];
  const output = inBlocks(input, (block, frames) => {
    stage.input.set(block);
    stage.up(raised.byteOffset, frames);
    high.push(...raised.subarray(0, 2 * frames));
    stage.down(block.byteOffset, raised.byteOffset, frames);
  });
  const stuffed = [...input].flatMap((x) => [x, 0]);
  expect(differenceDb(high, convolve(stuffed, taps))).toBeLessThan(-120);
  const filtered = convolve([...high, 0, 0], taps);
  expect(
    differenceDb(
      output,
      input.map((_, n) => filtered[2 * n + 2 - lag] / 2),
    ),
  ).toBeLessThan(-120);
});

test.each([20_000 / 44_100, 20_000 / 48_000, 1 / 3, 20_000 / 96_000, 20_000 / 192_000, 20_000 / 384_000])(
  'a passband of %f has its images 83 dB down',
  (passband) => {
    const response = convolve(impulse(200), halfBandTaps(passband));
    for (let step = 0; step <= 100; step++) {
      expect(responseDb(response, 2, 1 - (passband * step) / 100) - 6.02).toBeLessThan(-83);
    }
  },
);

test.each([
  [8000, 32],
  [44_100, 4],
  [48_000, 4],
  [96_000, 2],
  [192_000, 1],
])('at %i Hz it works at %i times the rate, and only delays what is not shaped', (rate, factor) => {
  expect(oversamplingFactor(rate)).toBe(factor);
  const oversampler = new Oversampler(arena, 1, rate, { factor, lag: 0, follow() {}, shape() {} });
  const { latencyFrames } = oversampler;
  for (const hz of [100, Math.min(20_000, 0.45 * rate)]) {
    const input = sine(rate, hz, 0, 2000 / rate);
    const output = inBlocks(input, (block, frames) => oversampler.process([block], frames));
    expect(differenceDb(output.subarray(500 + latencyFrames), input.subarray(500, 2000 - latencyFrames))).toBeLessThan(
      -60,
    );
  }
});

test('the DC blocker is the plain one-pole filter, 3 dB down at its corner', () => {
  const blocker = new DcBlocker(arena, 1, 8000);
  const input = sine(8000, 5, -12, 3).map((x) => x + 0.25);
  const output = inBlocks(input, (block, frames) => blocker.process([block], frames));
  let low = 0;
  const expected = input.map((x) => {
    low += -Math.expm1((-2 * Math.PI * 5) / 8000) * (x - low);
    return x - low;
  });
  expect(differenceDb(output, expected)).toBeLessThan(-110);
  expect(toneDb(output.subarray(8000), 8000, 5)).toBeCloseTo(-15.02, 1);
});
