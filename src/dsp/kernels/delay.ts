import { copy } from './mix';
import { flushTiny, paddedBytes } from './vector';

// For each frame of a moving read: the address of its samples, that of its weights, and the share of the next row.
const SOURCES: usize = memory.data(512, 16);
const ROWS: usize = memory.data(512, 16);
const SHARES: usize = memory.data(512, 16);

/** Writes into a ring whose first `mirrored` samples are repeated after its end, so that no read has to wrap. */
export function writeRing(ring: usize, length: i32, mirrored: i32, position: i32, source: usize, frames: i32): void {
  copy(ring + 4 * position, source, frames);
  const overflow = position + frames - length;
  if (overflow > 0) copy(ring, source + 4 * (frames - overflow), overflow);
  if (position < mirrored) copy(ring + 4 * (position + length), source, frames);
}

/** target[i] is the sum of weights[k] * source[i + k]. */
export function weighTaps(target: usize, source: usize, weights: usize, taps: i32, frames: i32): void {
  const end = paddedBytes(frames);
  const weightBytes = (<usize>taps) << 2;
  let at: usize = 0;
  // Four sums at a time share each weight, and do not wait for one another.
  for (; at + 64 <= end; at += 64) {
    let a = f32x4.splat(0);
    let b = a;
    let c = a;
    let d = a;
    for (let k: usize = 0; k < weightBytes; k += 4) {
      const weight = v128.load32_splat(weights + k);
      const from = source + at + k;
      a = f32x4.add(a, f32x4.mul(weight, v128.load(from)));
      b = f32x4.add(b, f32x4.mul(weight, v128.load(from, 16)));
      c = f32x4.add(c, f32x4.mul(weight, v128.load(from, 32)));
      d = f32x4.add(d, f32x4.mul(weight, v128.load(from, 48)));
    }
    v128.store(target + at, a);
    v128.store(target + at, b, 16);
    v128.store(target + at, c, 32);
    v128.store(target + at, d, 48);
  }
  for (; at < end; at += 16) {
    let sum = f32x4.splat(0);
    for (let k: usize = 0; k < weightBytes; k += 4) {
      sum = f32x4.add(sum, f32x4.mul(v128.load32_splat(weights + k), v128.load(source + at + k)));
    }
    v128.store(target + at, sum);
  }
}

/**
 * Reads a ring at a delay of its own for every frame. `first` is where the first frame's taps would begin with no
 * delay, and `table` has a row of weights for each of `phases` fractions of a frame, and one for a whole frame.
 */
export function readRingMoving(
  target: usize,
  ring: usize,
  length: i32,
  first: i32,
  delays: usize,
  shortest: i32,
  longest: i32,
  table: usize,
  taps: i32,
  phases: i32,
  frames: i32,
): void {
  const rowBytes = (<usize>taps) << 2;
  const end = paddedBytes(frames);
  // Where to read is worked out first, four frames at a time, which takes far less than one by one.
  const low = f32x4.splat(<f32>shortest);
  const high = f32x4.splat(<f32>longest);
  const phaseCount = f32x4.splat(<f32>phases);
  let undelayed = i32x4.add(i32x4.splat(first), i32x4(0, 1, 2, 3));
  for (let at: usize = 0; at < end; at += 16) {
    const delay = f32x4.pmin(high, f32x4.pmax(low, v128.load(delays + at)));
    const whole = f32x4.floor(delay);
    const phase = f32x4.mul(f32x4.sub(delay, whole), phaseCount);
    const row = f32x4.floor(phase);
    let start = i32x4.sub(undelayed, i32x4.trunc_sat_f32x4_s(whole));
    start = i32x4.add(start, v128.and(i32x4.splat(length), i32x4.shr_s(start, 31)));
    const rowOffset = i32x4.mul(i32x4.trunc_sat_f32x4_s(row), i32x4.splat(<i32>rowBytes));
    v128.store(SOURCES + at, i32x4.add(i32x4.splat(<i32>ring), i32x4.shl(start, 2)));
    v128.store(ROWS + at, i32x4.add(i32x4.splat(<i32>table), rowOffset));
    v128.store(SHARES + at, f32x4.sub(phase, row));
    undelayed = i32x4.add(undelayed, i32x4.splat(4));
  }

  for (let at: usize = 0, last = (<usize>frames) << 2; at < last; at += 4) {
    let source = load<usize>(SOURCES + at);
    let row = load<usize>(ROWS + at);
    const nextRow = row + rowBytes;
    let below = f32x4.splat(0);
    let above = below;
    for (; row + 64 <= nextRow; row += 64, source += 64) {
      const a = v128.load(source);
      const b = v128.load(source, 16);
      const c = v128.load(source, 32);
      const d = v128.load(source, 48);
      const later = row + rowBytes;
      below = f32x4.add(below, f32x4.add(f32x4.mul(a, v128.load(row)), f32x4.mul(b, v128.load(row, 16))));
      above = f32x4.add(above, f32x4.add(f32x4.mul(a, v128.load(later)), f32x4.mul(b, v128.load(later, 16))));
      below = f32x4.add(below, f32x4.add(f32x4.mul(c, v128.load(row, 32)), f32x4.mul(d, v128.load(row, 48))));
      above = f32x4.add(above, f32x4.add(f32x4.mul(c, v128.load(later, 32)), f32x4.mul(d, v128.load(later, 48))));
    }
    for (; row < nextRow; row += 16, source += 16) {
      const x = v128.load(source);
      below = f32x4.add(below, f32x4.mul(x, v128.load(row)));
      above = f32x4.add(above, f32x4.mul(x, v128.load(row + rowBytes)));
    }
    const blend = f32x4.add(below, f32x4.mul(v128.load32_splat(SHARES + at), f32x4.sub(above, below)));
    const halves = f32x4.add(blend, v128.shuffle<f32>(blend, blend, 2, 3, 0, 1));
    v128.store32_lane(target + at, f32x4.add(halves, v128.shuffle<f32>(halves, halves, 1, 0, 3, 2)), 0);
  }
}

/** A one-pole low pass on two channels at once. */
export function dampPair(first: usize, second: usize, rates: usize, state: usize, frames: i32): void {
  const one = f64x2.splat(1);
  let level = v128.load(state);
  for (let at: usize = 0, end = (<usize>frames) << 2; at < end; at += 4) {
    const x = f64x2.promote_low_f32x4(v128.load32_lane(second + at, v128.load32_zero(first + at), 1));
    const rate = f64x2.promote_low_f32x4(v128.load32_splat(rates + at));
    // In this form only one product and one sum wait for the last sample.
    level = f64x2.add(f64x2.mul(level, f64x2.sub(one, rate)), f64x2.mul(x, rate));
    const y = f32x4.demote_f64x2_zero(flushTiny(level));
    v128.store32_lane(first + at, y, 0);
    v128.store32_lane(second + at, y, 1);
  }
  v128.store(state, flushTiny(level));
}
