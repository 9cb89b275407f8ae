import fc from 'fast-check';
import { afterEach, expect, test } from 'vitest';
import { Arena } from './arena';
import { Glide } from './ramp';

const RAMP_FRAMES = 1200;
const arena = new Arena();
afterEach(() => arena.release());

function glideOf(from, to, inOctaves = false) {
  const glide = new Glide(arena, from, RAMP_FRAMES, inOctaves);
  glide.aim(to);
  return glide;
}

function pathOf(glide, frames, blockFrames = 128) {
  const path = [];
  while (path.length < frames) {
    glide.advance(blockFrames);
    path.push(...glide.samples.subarray(0, blockFrames));
  }
  return path.slice(0, frames);
}

test('a jump is 99 % done after the ramp time, and never turns back', () => {
  const path = pathOf(glideOf(0, 1), 4000);
  expect(path[RAMP_FRAMES]).toBeCloseTo(0.99, 3);
  expect(path.every((value, i) => value >= (path[i - 1] ?? 0) && value <= 1)).toBe(true);
});

test('in octaves it takes the same path, in logarithms', () => {
  const even = pathOf(glideOf(0, 10), 4000);
  const octaves = pathOf(glideOf(20, 20_480, true), 4000).map((hz) => Math.log2(hz / 20));
  expect(Math.max(...octaves.map((value, i) => Math.abs(value - even[i])))).toBeLessThan(1e-5);
});

test('it ends exactly on the target, and then has nothing to do', () => {
  const glide = glideOf(1000, 0.1, true);
  pathOf(glide, 3 * RAMP_FRAMES, 100);
  expect([glide.value, glide.moving, glide.holds(0.1)]).toEqual([0.1, true, false]);
  expect(glide.advance(1)).toBe(false);
  expect(glide.holds(0.1)).toBe(true);
  expect(new Set(glide.samples)).toEqual(new Set([Math.fround(0.1)]));
  glide.aim(0.1);
  expect(glide.advance(128)).toBe(false);
});

test('the path is the same for any block size', () => {
  const whole = pathOf(glideOf(-1, 3), 4000);
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 128 }), (size) => `${pathOf(glideOf(-1, 3), 4000, size)}` === `${whole}`),
    { numRuns: 30 },
  );
});

test('a target that moves in mid-glide leaves no corner', () => {
  fc.assert(
    fc.property(fc.array(fc.double({ min: 0, max: 1, noNaN: true }), { minLength: 1 }), (targets) => {
      const glide = glideOf(0, 0);
      const path = targets.flatMap((target) => {
        glide.aim(target);
        return pathOf(glide, 256);
      });
      const bends = path.slice(2).map((value, i) => Math.abs(value - 2 * path[i + 1] + path[i]));
      // A linear ramp of this length has corners of 8e-4.
      expect(Math.max(...bends)).toBeLessThan(4e-5);
    }),
  );
});
