import fc from 'fast-check';
import { expect, test } from 'vitest';
import { differenceDb, noise, sine } from '@/testing';
import { Arena } from './arena';
import { DelayLine, DelayTap, dampPair } from './delay-line';
import { SincTable } from './sinc-table';

const RATE = 44_100;

/** Feeds a line in blocks of the given sizes, in turn, and collects what `read` leaves in the block. */
function run(
  arena: Arena,
  line: DelayLine,
  input: Float32Array,
  sizes: readonly number[],
  read: (block: Float32Array, frames: number, at: number) => void,
) {
  const block = arena.block();
  const output = new Float32Array(input.length);
  for (let at = 0, turn = 0; at < input.length; turn++) {
    const frames = Math.min(sizes[turn % sizes.length], input.length - at);
    // What lies past the block's end must never be heard.
    block.fill(Number.NaN).set(input.subarray(at, at + frames));
    line.write(block, frames);
    read(block, frames, at);
    output.set(block.subarray(0, frames), at);
    at += frames;
  }
  arena.release();
  return output;
}

function delayed(input: Float32Array, taps: number, delay: number, sizes = [128], longest = delay) {
  const arena = new Arena();
  const table = new SincTable(arena, taps);
  const line = new DelayLine(arena, longest, table);
  const tap = new DelayTap(arena, table);
  tap.frames = delay;
  tap.place();
  return run(arena, line, input, sizes, (block, frames) => line.readTap(block, tap, frames));
}

function swept(input: Float32Array, taps: number, longest: number, delayAt: (frame: number) => number, sizes = [128]) {
  const arena = new Arena();
  const line = new DelayLine(arena, longest, new SincTable(arena, taps));
  const delays = arena.block();
  return run(arena, line, input, sizes, (block, frames, at) => {
    for (let i = 0; i < frames; i++) delays[i] = delayAt(at + i);
    line.readMoving(block, delays, frames);
  });
}

const blockSizes = fc.array(fc.integer({ min: 1, max: 128 }), { minLength: 1, maxLength: 5 });
const input = noise(3000);

test('whole delays are bit-exact, whatever the length of the line and the block sizes', () => {
  fc.assert(
    fc.property(fc.nat(700), fc.nat(40), blockSizes, (delay, spare, sizes) => {
      const expected = input.map((_, i) => input[i - delay] ?? 0);
      expect(differenceDb(delayed(input, 16, delay, sizes, delay + spare), expected)).toBe(-Infinity);
    }),
  );
});

test('a moving read that stands still equals a tap', () => {
  fc.assert(
    fc.property(fc.integer({ min: 7 * 1024, max: 600 * 1024 }), blockSizes, (steps, sizes) => {
      const delay = steps / 1024;
      const moving = swept(input, 16, delay, () => delay, sizes);
      expect(differenceDb(moving, delayed(input, 16, delay, sizes))).toBeLessThan(-120);
    }),
  );
});

test.each([
  { taps: 64, hz: 1000, errorDb: -95 },
  { taps: 64, hz: 20_000, errorDb: -70 },
  { taps: 16, hz: 1000, errorDb: -80 },
  { taps: 16, hz: 13_000, errorDb: -70 },
])('$taps taps delay $hz Hz by any fraction with an error below $errorDb dB', ({ taps, hz, errorDb }) => {
  for (const delay of [31.001, 40.1, 40.25, 40.5, 40.502, 40.777, 40.999]) {
    const exact = sine(RATE, hz, 0, 0.05, (-2 * Math.PI * hz * delay) / RATE);
    const output = delayed(sine(RATE, hz, 0, 0.05), taps, delay);
    expect(differenceDb(output.subarray(100), exact.subarray(100))).toBeLessThan(errorDb);
  }
});

test('a swept delay gives the vibrato that theory predicts', () => {
  const delayAt = (frame: number) => 100 + 80 * Math.sin(frame / 300);
  const output = swept(sine(RATE, 3000, 0, 0.1), 16, 180, delayAt);
  const exact = output.map((_, i) => Math.sin((2 * Math.PI * 3000 * (i - delayAt(i))) / RATE));
  expect(differenceDb(output.subarray(300), exact.subarray(300))).toBeLessThan(-75);
});

test.each([
  [-5, 7],
  [Number.NaN, 7],
  [1e9, 200],
])('a moving delay of %d is held at %d frames', (wanted, held) => {
  expect(
    differenceDb(
      swept(input, 16, 200, () => wanted),
      delayed(input, 16, held),
    ),
  ).toBe(-Infinity);
});

test('damping equals a plain one-pole filter on each channel, across blocks', () => {
  const arena = new Arena();
  const pair = arena.blocks(2);
  const rates = arena.block();
  const state = arena.float64(2);
  const levels = [0, 0];
  rates.set(noise(128, -7, 9).map((sample) => 0.5 + sample));
  for (const frames of [128, 1, 37]) {
    for (const [c, channel] of pair.entries()) channel.set(noise(frames, 0, frames + c));
    const expected = pair.map((channel, c) =>
      channel.slice(0, frames).map((x, i) => (levels[c] += rates[i] * (x - levels[c]))),
    );
    dampPair(pair, rates, state, frames);
    for (const c of [0, 1]) expect(differenceDb(pair[c].subarray(0, frames), expected[c])).toBeLessThan(-140);
  }
  arena.release();
});
