import { exp2, log2 } from './log-exp';
import { flushTiny, paddedBytes } from './vector';

export { gainsForPeaks, holdLowest, releaseAndSmooth } from './limiter';

const DB_PER_OCTAVE: f32 = 6.0206;

/**
 * Replaces a buffer of pairs (see pairs.ts) with their envelope. `state` holds two vectors; `rates` holds the
 * share of the gap that each frame closes when rising, when falling, and in the smoothing that follows.
 */
export function followPairs(pairs: usize, state: usize, rates: usize, frames: i32): void {
  const one = f64x2.splat(1);
  const rise = v128.load64_splat(rates);
  const fall = v128.load64_splat(rates, 8);
  const smooth = v128.load64_splat(rates, 16);
  const riseKept = f64x2.sub(one, rise);
  const fallKept = f64x2.sub(one, fall);
  const smoothKept = f64x2.sub(one, smooth);
  const risesFaster = load<f64>(rates) >= load<f64>(rates, 8);
  let envelope = v128.load(state);
  let smoothed = v128.load(state, 16);
  for (let at = pairs, end = pairs + ((<usize>frames) << 4); at < end; at += 16) {
    const x = f64x2.abs(v128.load(at));
    // Taking the larger of both outcomes picks the right one without a comparison on the critical path.
    const risen = f64x2.add(f64x2.mul(envelope, riseKept), f64x2.mul(x, rise));
    const fallen = f64x2.add(f64x2.mul(envelope, fallKept), f64x2.mul(x, fall));
    if (risesFaster) envelope = f64x2.pmax(risen, fallen);
    else envelope = f64x2.pmin(risen, fallen);
    smoothed = f64x2.add(f64x2.mul(smoothed, smoothKept), f64x2.mul(envelope, smooth));
    v128.store(at, smoothed);
  }
  v128.store(state, flushTiny(envelope));
  v128.store(state, flushTiny(smoothed), 16);
}

export function raiseTo(target: usize, source: usize, frames: i32): void {
  for (let at: usize = 0, end = paddedBytes(frames); at < end; at += 16) {
    v128.store(target + at, f32x4.pmax(v128.load(target + at), v128.load(source + at)));
  }
}

/**
 * Turns levels into gains along a soft-knee curve that acts above the threshold (`side` 1) or below it (-1).
 * `limits` holds the lowest and the highest gain in dB.
 */
export function gainCurve(
  gains: usize,
  levels: usize,
  thresholdsDb: usize,
  ratios: usize,
  kneesDb: usize,
  side: i32,
  limits: usize,
  frames: i32,
): void {
  const zero = f32x4.splat(0);
  const half = f32x4.splat(0.5);
  const one = f32x4.splat(1);
  const tiny = f32x4.splat(1e-12);
  const direction = f32x4.splat(<f32>side);
  const lowestDb = v128.load32_splat(limits);
  const highestDb = v128.load32_splat(limits, 4);
  for (let at: usize = 0, end = paddedBytes(frames); at < end; at += 16) {
    const levelDb = f32x4.mul(log2(f32x4.pmax(tiny, v128.load(levels + at))), f32x4.splat(DB_PER_OCTAVE));
    const beyond = f32x4.mul(direction, f32x4.sub(levelDb, v128.load(thresholdsDb + at)));
    const knee = f32x4.pmax(tiny, v128.load(kneesDb + at));
    const halfKnee = f32x4.mul(knee, half);
    const inKnee = f32x4.pmin(knee, f32x4.pmax(zero, f32x4.add(beyond, halfKnee)));
    const rounded = f32x4.div(f32x4.mul(f32x4.mul(inKnee, inKnee), half), knee);
    const excess = f32x4.add(rounded, f32x4.pmax(zero, f32x4.sub(beyond, halfKnee)));
    const ratio = v128.load(ratios + at);
    const slope = side > 0 ? f32x4.sub(f32x4.div(one, ratio), one) : f32x4.sub(one, ratio);
    const gainDb = f32x4.pmin(highestDb, f32x4.pmax(lowestDb, f32x4.mul(slope, excess)));
    v128.store(gains + at, exp2(f32x4.mul(gainDb, f32x4.splat(1 / DB_PER_OCTAVE))));
  }
}

/** Raises `peaks` to the magnitudes of `source`. */
export function raiseToMagnitude(peaks: usize, source: usize, frames: i32): void {
  for (let at: usize = 0, end = paddedBytes(frames); at < end; at += 16) {
    v128.store(peaks + at, f32x4.pmax(v128.load(peaks + at), f32x4.abs(v128.load(source + at))));
  }
}
