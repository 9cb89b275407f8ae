import { paddedBytes } from './vector';

/** Pairs of taps, one on each side of the gap between two samples. true-peak.ts in the folder above has the same. */
const TAP_PAIRS: usize = 16;
const HISTORY_BYTES: usize = 4 * (2 * TAP_PAIRS - 1);

/** The size of the crest of the parabola through three points, or of an end if the crest lies outside. */
function crest(before: v128, middle: v128, after: v128): v128 {
  const half = f32x4.splat(0.5);
  const slope = f32x4.mul(half, f32x4.sub(after, before));
  const bend = f32x4.sub(f32x4.mul(half, f32x4.add(after, before)), middle);
  // With the operands in this order, the NaN of a straight line becomes -1.
  const at = f32x4.pmin(
    f32x4.splat(1),
    f32x4.pmax(f32x4.splat(-1), f32x4.div(slope, f32x4.mul(bend, f32x4.splat(-2)))),
  );
  return f32x4.abs(f32x4.add(middle, f32x4.mul(at, f32x4.add(slope, f32x4.mul(at, bend)))));
}

/**
 * The peak of the wave in four gaps, the first of which follows the sample at `left`. The filters for a quarter and
 * for three quarters of the gap mirror each other, so they share an even and an odd part.
 */
function gapPeaks(left: usize, taps: usize): v128 {
  let middle = f32x4.splat(0);
  let even = f32x4.splat(0);
  let odd = f32x4.splat(0);
  for (let reach: usize = 0; reach < 4 * TAP_PAIRS; reach += 4, taps += 48) {
    const earlier = v128.load(left - reach);
    const later = v128.load(left + reach, 4);
    const sum = f32x4.add(earlier, later);
    middle = f32x4.add(middle, f32x4.mul(sum, v128.load(taps)));
    even = f32x4.add(even, f32x4.mul(sum, v128.load(taps, 16)));
    odd = f32x4.add(odd, f32x4.mul(f32x4.sub(earlier, later), v128.load(taps, 32)));
  }
  const start = v128.load(left);
  const end = v128.load(left, 4);
  const points = f32x4.pmax(f32x4.pmax(f32x4.abs(start), f32x4.abs(end)), f32x4.abs(middle));
  const crests = f32x4.pmax(crest(start, f32x4.add(even, odd), middle), crest(middle, f32x4.sub(even, odd), end));
  return f32x4.pmax(points, crests);
}

/**
 * `line` holds the last 31 samples, with room for a block after them. `gaps` holds the peak of the last gap, with the
 * same room. Each of `peaks` becomes the larger of the two gaps beside a sample.
 */
export function truePeaks(peaks: usize, source: usize, line: usize, gaps: usize, taps: usize, frames: i32): void {
  const end = paddedBytes(frames);
  for (let at: usize = 0; at < end; at += 16) {
    const x = v128.load(source + at);
    // Products of samples below -400 dBFS would be denormal, and slow.
    v128.store(line + at, v128.and(x, f32x4.gt(f32x4.abs(x), f32x4.splat(1e-20))), HISTORY_BYTES);
  }
  for (let at: usize = 0; at < end; at += 16) v128.store(gaps + at, gapPeaks(line + at + 4 * (TAP_PAIRS - 1), taps), 4);
  for (let at: usize = 0; at < end; at += 16) {
    v128.store(peaks + at, f32x4.pmax(v128.load(gaps + at), v128.load(gaps + at, 4)));
  }
  const used = (<usize>frames) << 2;
  store<f32>(gaps, load<f32>(gaps + used));
  for (let at: usize = 0; at < HISTORY_BYTES; at += 16) v128.store(line + at, v128.load(line + used + at));
}
