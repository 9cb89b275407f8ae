import { copy } from './mix';
import { flushTiny, laneSum, paddedBytes } from './vector';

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
  for (let i = 0; i < frames; i++) {
    const wanted = load<f32>(delays + 4 * i);
    const delay = wanted > <f32>shortest ? min(wanted, <f32>longest) : <f32>shortest;
    const whole = floor(delay);
    const phase = (delay - whole) * <f32>phases;
    const row = table + <usize>phase * rowBytes;
    let start = first + i - <i32>whole;
    if (start < 0) start += length;
    let below = f32x4.splat(0);
    let above = below;
    for (let k: usize = 0; k < rowBytes; k += 16) {
      const x = v128.load(ring + 4 * start + k);
      below = f32x4.add(below, f32x4.mul(x, v128.load(row + k)));
      above = f32x4.add(above, f32x4.mul(x, v128.load(row + rowBytes + k)));
    }
    const share = f32x4.splat(phase - floor(phase));
    store<f32>(target + 4 * i, laneSum(f32x4.add(below, f32x4.mul(share, f32x4.sub(above, below)))));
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
