import { exp2, log2 } from './log-exp';
import { loadPair, storePair } from './pairs';
import { flushTiny, paddedBytes } from './vector';

export { splitFourthOrder } from './bands';
export { gainsForPeaks, holdLowest, releaseAndSmooth } from './limiter';

const DB_PER_OCTAVE: f32 = 6.0206;

/**
 * Writes the envelopes of two channels; right may be left. `state` holds two vectors; `rates` holds the
 * share of the gap that each frame closes when rising, when falling, and in the smoothing that follows.
 */
export function followPair(
  leftLevels: usize,
  rightLevels: usize,
  left: usize,
  right: usize,
  state: usize,
  rates: usize,
  frames: i32,
): void {
  // Taking the larger of both outcomes picks the right one without a comparison on the critical path.
  // Where the fall is the faster it must be the smaller, so the envelope is then negated within the loop.
  const sign = f64x2.splat(load<f64>(rates) >= load<f64>(rates, 8) ? 1 : -1);
  const one = f64x2.splat(1);
  const rise = f64x2.mul(sign, v128.load64_splat(rates));
  const fall = f64x2.mul(sign, v128.load64_splat(rates, 8));
  const smooth = f64x2.mul(sign, v128.load64_splat(rates, 16));
  const riseKept = f64x2.sub(one, v128.load64_splat(rates));
  const fallKept = f64x2.sub(one, v128.load64_splat(rates, 8));
  const smoothKept = f64x2.sub(one, v128.load64_splat(rates, 16));
  let envelope = f64x2.mul(sign, v128.load(state));
  let smoothed = v128.load(state, 16);
  for (let at: usize = 0, end = (<usize>frames) << 2; at < end; at += 4) {
    const x = f64x2.abs(loadPair(left + at, right + at));
    const risen = f64x2.add(f64x2.mul(envelope, riseKept), f64x2.mul(x, rise));
    const fallen = f64x2.add(f64x2.mul(envelope, fallKept), f64x2.mul(x, fall));
    envelope = f64x2.pmax(risen, fallen);
    smoothed = f64x2.add(f64x2.mul(smoothed, smoothKept), f64x2.mul(envelope, smooth));
    storePair(leftLevels + at, rightLevels + at, smoothed);
  }
  v128.store(state, flushTiny(f64x2.abs(envelope)));
  v128.store(state, flushTiny(smoothed), 16);
}

export function raiseTo(target: usize, source: usize, frames: i32): void {
  for (let at: usize = 0, end = paddedBytes(frames); at < end; at += 16) {
    v128.store(target + at, f32x4.pmax(v128.load(target + at), v128.load(source + at)));
  }
}

/** Whether no level reaches the knee, with a margin for rounding: the gains would then all come out as exactly 1. */
function staysShort(levels: usize, direction: v128, offset: v128, end: usize): bool {
  const start = f32x4.mul(direction, exp2(f32x4.mul(direction, f32x4.sub(f32x4.splat(-0.001), offset))));
  for (let at: usize = 0; at < end; at += 16) {
    if (v128.any_true(f32x4.gt(f32x4.mul(direction, v128.load(levels + at)), start))) return false;
  }
  return true;
}

/**
 * Turns levels into gains along a soft-knee curve that acts above the threshold (`side` 1) or below it (-1).
 * `settings` holds the threshold, the ratio, the knee, and the lowest and the highest gain; all but the ratio in dB.
 * Three short loops run twice as fast as one, whose chain of dependent steps would be too long to overlap.
 */
export function gainCurve(gains: usize, levels: usize, settings: usize, side: i32, frames: i32): void {
  const end = paddedBytes(frames);
  const ratio = load<f32>(settings, 4);
  const width = max<f32>(load<f32>(settings, 8) / DB_PER_OCTAVE, 1e-6);
  const slope: f32 = side > 0 ? 1 / ratio - 1 : 1 - ratio;
  const direction = f32x4.splat(<f32>side);
  const offset = f32x4.splat(width / 2 - (<f32>side * load<f32>(settings)) / DB_PER_OCTAVE);
  if (staysShort(levels, direction, offset, end)) {
    for (let at: usize = 0; at < end; at += 16) v128.store(gains + at, f32x4.splat(1));
    return;
  }

  for (let at: usize = 0; at < end; at += 16) v128.store(gains + at, log2(v128.load(levels + at)));

  const knee = f32x4.splat(width);
  const bend = f32x4.splat(slope / (2 * width));
  const lowest = f32x4.splat(load<f32>(settings, 12) / DB_PER_OCTAVE);
  const highest = f32x4.splat(load<f32>(settings, 16) / DB_PER_OCTAVE);
  for (let at: usize = 0; at < end; at += 16) {
    const pastStart = f32x4.add(f32x4.mul(direction, v128.load(gains + at)), offset);
    const inKnee = f32x4.pmin(f32x4.pmax(pastStart, f32x4.splat(0)), knee);
    // A parabola within the knee, and its tangent beyond.
    const gain = f32x4.mul(f32x4.mul(bend, inKnee), f32x4.sub(f32x4.add(pastStart, pastStart), inKnee));
    v128.store(gains + at, f32x4.pmin(f32x4.pmax(gain, lowest), highest));
  }

  for (let at: usize = 0; at < end; at += 16) v128.store(gains + at, exp2(v128.load(gains + at)));
}

/** Raises `peaks` to the magnitudes of `source`. */
export function raiseToMagnitude(peaks: usize, source: usize, frames: i32): void {
  for (let at: usize = 0, end = paddedBytes(frames); at < end; at += 16) {
    v128.store(peaks + at, f32x4.pmax(v128.load(peaks + at), f32x4.abs(v128.load(source + at))));
  }
}
