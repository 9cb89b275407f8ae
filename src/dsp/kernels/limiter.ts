// The stages of peak-limiter.ts. A cut is one less the gain, so zeroed memory is a limiter at rest.

import { paddedBytes } from './vector';

/** Just under 1, so that rounding the gain and the product to single precision cannot pass the ceiling. */
const MARGIN: f32 = 0.9999996;
/** The release aims this far past no cut at all, and so arrives instead of approaching for ever. It is 0.001 dB. */
const OVERSHOOT: f64 = 1e-4;
const AVERAGES = 4;

/** Replaces each peak with the gain that brings it under its ceiling, and tells whether any needs to be cut. */
export function gainsForPeaks(peaks: usize, ceilings: usize, frames: i32): bool {
  let anyOver = i32x4.splat(0);
  let remaining = i32x4.sub(i32x4.splat(frames), i32x4(0, 1, 2, 3));
  for (let at: usize = 0, end = paddedBytes(frames); at < end; at += 16) {
    const peak = v128.load(peaks + at);
    const ceiling = v128.load(ceilings + at);
    const isOver = v128.and(f32x4.gt(peak, ceiling), i32x4.gt_s(remaining, i32x4.splat(0)));
    const gain = f32x4.div(f32x4.mul(ceiling, f32x4.splat(MARGIN)), peak);
    v128.store(peaks + at, v128.bitselect(gain, f32x4.splat(1), isOver));
    anyOver = v128.or(anyOver, isOver);
    remaining = i32x4.sub(remaining, i32x4.splat(4));
  }
  return v128.any_true(anyOver);
}

/**
 * Replaces each gain with the lowest of the last `length`, at a cost that does not depend on the length (van Herk).
 * `ring` has `length` + 1 gains, the last always 1; `state` has a position in it and the lowest gain before that.
 * Gains are compared as integers, which is quicker and gives the same order for positive numbers.
 */
export function holdLowest(gains: usize, ring: usize, length: i32, state: usize, frames: i32): void {
  const last = ring + ((<usize>length) << 2);
  const one = load<i32>(last);
  let slot = ring + <usize>load<i32>(state);
  let lowest = slot === ring ? one : load<i32>(state, 4);
  for (let at = gains, end = gains + ((<usize>frames) << 2); at < end; at += 4) {
    const gain = load<i32>(at);
    lowest = min(lowest, gain);
    store<i32>(at, min(lowest, load<i32>(slot, 4)));
    store<i32>(slot, gain);
    slot += 4;
    if (slot < last) continue;
    // The ring is full: each entry becomes the lowest from there to the end, for the next round to look back on.
    for (lowest = one; slot > ring; store<i32>(slot, lowest)) {
      slot -= 4;
      lowest = min(lowest, load<i32>(slot));
    }
    lowest = one;
  }
  store<i32>(state, <i32>(slot - ring));
  store<i32>(state, lowest, 4);
}

/**
 * Lets gains fall at once and recover slowly, then smooths them with four moving averages of `length` frames.
 * `state` holds doubles: the frames since the last cut, the cut, the position in `ring`, and the four sums.
 * `ring` has four doubles for each frame, and `releases` a time constant in seconds.
 */
export function releaseAndSmooth(
  gains: usize,
  ring: usize,
  length: i32,
  state: usize,
  releases: usize,
  sampleRate: i32,
  frames: i32,
): void {
  const frameSeconds: f32 = 1 / <f32>sampleRate;
  const scale = 1 / <f64>length;
  const ringEnd = ring + <usize>(length * AVERAGES * 8);
  let restingFrames = <i32>load<f64>(state);
  let cut = load<f64>(state, 8);
  let slot = ring + <usize>load<f64>(state, 16);
  let first = load<f64>(state, 24);
  let second = load<f64>(state, 32);
  let third = load<f64>(state, 40);
  let fourth = load<f64>(state, 48);
  for (let at = gains, end = gains + ((<usize>frames) << 2); at < end; at += 4, releases += 4) {
    const wanted = 1 - <f64>load<f32>(at);
    const rate = <f64>(frameSeconds / load<f32>(releases));
    cut = cut * (1 - rate) + (wanted - OVERSHOOT) * rate;
    if (cut < wanted) cut = wanted;
    restingFrames = cut > 0 ? 0 : restingFrames + 1;
    first += exchange(slot, cut * scale);
    second += exchange(slot + 8, first * scale);
    third += exchange(slot + 16, second * scale);
    fourth += exchange(slot + 24, third * scale);
    store<f32>(at, <f32>(1 - fourth));
    slot += AVERAGES * 8;
    if (slot === ringEnd) slot = ring;
  }
  store<f64>(state, <f64>restingFrames);
  store<f64>(state, cut, 8);
  store<f64>(state, <f64>(slot - ring), 16);
  store<f64>(state, first, 24);
  store<f64>(state, second, 32);
  store<f64>(state, third, 40);
  store<f64>(state, fourth, 48);
}

/** Stores a value, and returns how much more it is than the one that it replaces. */
function exchange(slot: usize, value: f64): f64 {
  const old = load<f64>(slot);
  store<f64>(slot, value);
  return value - old;
}
