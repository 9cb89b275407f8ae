import { paddedBytes } from './vector';

/** Pairs of taps, one on each side of the gap between two samples. true-peak.ts in the folder above has the same. */
const TAP_PAIRS: usize = 16;
const HISTORY_BYTES: usize = 4 * (2 * TAP_PAIRS - 1);
/** Three points in each gap of a block. Finding crests in a loop of its own lets its long chains overlap. */
const POINTS: usize = memory.data(3 * 512, 16);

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
 * For eight gaps, the first of which follows the sample at `left`, writes the wave at a quarter, a half and three
 * quarters of each. The filters for the outer two mirror each other, so they share an even and an odd part.
 */
function fillGaps(points: usize, left: usize, taps: usize): void {
  let middle = f32x4.splat(0);
  let even = middle;
  let odd = middle;
  let nextMiddle = middle;
  let nextEven = middle;
  let nextOdd = middle;
  let right = left;
  const end = taps + 48 * TAP_PAIRS;
  do {
    const earlier = v128.load(left);
    const later = v128.load(right, 4);
    const nextEarlier = v128.load(left, 16);
    const nextLater = v128.load(right, 20);
    const sum = f32x4.add(earlier, later);
    const nextSum = f32x4.add(nextEarlier, nextLater);
    const middleTap = v128.load(taps);
    const evenTap = v128.load(taps, 16);
    const oddTap = v128.load(taps, 32);
    middle = f32x4.add(middle, f32x4.mul(sum, middleTap));
    even = f32x4.add(even, f32x4.mul(sum, evenTap));
    odd = f32x4.add(odd, f32x4.mul(f32x4.sub(earlier, later), oddTap));
    nextMiddle = f32x4.add(nextMiddle, f32x4.mul(nextSum, middleTap));
    nextEven = f32x4.add(nextEven, f32x4.mul(nextSum, evenTap));
    nextOdd = f32x4.add(nextOdd, f32x4.mul(f32x4.sub(nextEarlier, nextLater), oddTap));
    left -= 4;
    right += 4;
    taps += 48;
  } while (taps < end);
  v128.store(points, f32x4.add(even, odd));
  v128.store(points, middle, 16);
  v128.store(points, f32x4.sub(even, odd), 32);
  v128.store(points, f32x4.add(nextEven, nextOdd), 48);
  v128.store(points, nextMiddle, 64);
  v128.store(points, f32x4.sub(nextEven, nextOdd), 80);
}

/** The peak of the wave in four gaps. */
function gapPeaks(points: usize, left: usize): v128 {
  const start = v128.load(left);
  const middle = v128.load(points, 16);
  const end = v128.load(left, 4);
  const highest = f32x4.pmax(f32x4.pmax(f32x4.abs(start), f32x4.abs(end)), f32x4.abs(middle));
  const crests = f32x4.pmax(crest(start, v128.load(points), middle), crest(middle, v128.load(points, 32), end));
  return f32x4.pmax(highest, crests);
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
  const left = line + 4 * (TAP_PAIRS - 1);
  for (let at: usize = 0; at < end; at += 32) fillGaps(POINTS + 3 * at, left + at, taps);
  for (let at: usize = 0; at < end; at += 16) v128.store(gaps + at, gapPeaks(POINTS + 3 * at, left + at), 4);
  for (let at: usize = 0; at < end; at += 16) {
    v128.store(peaks + at, f32x4.pmax(v128.load(gaps + at), v128.load(gaps + at, 4)));
  }
  const used = (<usize>frames) << 2;
  store<f32>(gaps, load<f32>(gaps + used));
  for (let at: usize = 0; at < HISTORY_BYTES; at += 16) v128.store(line + at, v128.load(line + used + at));
}
