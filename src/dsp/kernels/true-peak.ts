// A gap is the stretch of the wave from one sample to the next. Loops test at the end: see shaper.ts.

import { midpoints } from './half-band';
import { paddedBytes } from './vector';

/** Pairs of taps for the middle of a gap. true-peak.ts in the folder above has the same. */
const TAP_PAIRS = 15;
const HISTORY_BYTES: usize = 128;
/** For each gap of a block, an edge and the quarter beside it. In a loop of their own, the crests' long chains overlap. */
const HALVES: usize = memory.data(2 * 512, 16);

/** The size of the crest of the parabola through three points. If that lies outside, no more than the larger end's. */
function crest(before: v128, middle: v128, after: v128): v128 {
  const rise = f32x4.sub(after, before);
  const bend = f32x4.sub(f32x4.add(middle, middle), f32x4.add(after, before));
  // With the operands in this order, the NaN of a level line becomes -2.
  const twiceAt = f32x4.pmin(f32x4.splat(2), f32x4.pmax(f32x4.splat(-2), f32x4.div(rise, bend)));
  return f32x4.abs(f32x4.add(middle, f32x4.mul(twiceAt, f32x4.mul(rise, f32x4.splat(0.125)))));
}

/** The point amid three pairs, given as their sums. */
function between(taps: usize, near: v128, further: v128, furthest: v128): v128 {
  const outer = f32x4.add(f32x4.mul(further, v128.load(taps, 16)), f32x4.mul(furthest, v128.load(taps, 32)));
  return f32x4.add(f32x4.mul(near, v128.load(taps)), outer);
}

/**
 * Keeps the half of each gap whose quarter point is the larger, since a wave has no room for two crests in a gap.
 * Samples and middles together are at twice the rate, where a short filter finds those points.
 */
function chooseHalves(starts: usize, middles: usize, taps: usize, end: usize): void {
  let at: usize = 0;
  do {
    const start = v128.load(starts + at);
    const stop = v128.load(starts + at, 4);
    const lastMiddle = v128.load(middles + at - 4);
    const middle = v128.load(middles + at);
    const nextMiddle = v128.load(middles + at, 4);
    const early = f32x4.add(v128.load(starts + at - 4), nextMiddle);
    const late = f32x4.add(lastMiddle, v128.load(starts + at, 8));
    const first = inline.always(between(taps, f32x4.add(start, middle), f32x4.add(lastMiddle, stop), early));
    const third = inline.always(between(taps, f32x4.add(middle, stop), f32x4.add(start, nextMiddle), late));
    const isFirst = f32x4.gt(f32x4.abs(first), f32x4.abs(third));
    v128.store(HALVES + 2 * at, v128.bitselect(start, stop, isFirst));
    v128.store(HALVES + 2 * at, v128.bitselect(first, third, isFirst), 16);
    at += 16;
  } while (at < end);
}

function findGapPeaks(gaps: usize, starts: usize, middles: usize, end: usize): void {
  let at: usize = 0;
  do {
    const middle = v128.load(middles + at);
    const edges = f32x4.pmax(f32x4.abs(v128.load(starts + at)), f32x4.abs(v128.load(starts + at, 4)));
    const top = inline.always(crest(v128.load(HALVES + 2 * at), v128.load(HALVES + 2 * at, 16), middle));
    v128.store(gaps + at, f32x4.pmax(f32x4.pmax(edges, f32x4.abs(middle)), top));
    at += 16;
  } while (at < end);
}

/**
 * Each of `peaks` becomes the larger peak of the two gaps beside a sample. Each with room for a block after them,
 * `line` holds the last 32 samples, `middles` the last 4 middles and `gaps` the last 4 peaks of gaps.
 * `taps` has those for the middles, and then three for the quarters.
 */
export function truePeaks(
  peaks: usize,
  source: usize,
  line: usize,
  middles: usize,
  gaps: usize,
  taps: usize,
  frames: i32,
): void {
  const end = paddedBytes(frames);
  const tiny = f32x4.splat(1e-20);
  let at: usize = 0;
  do {
    const x = v128.load(source + at);
    // Products of samples below -400 dBFS would be denormal, and slow.
    v128.store(line + at, v128.and(x, f32x4.gt(f32x4.abs(x), tiny)), HISTORY_BYTES);
    at += 16;
  } while (at < end);

  // A gap needs the middle of the next one, so the gaps run a frame behind the middles.
  const starts = line + HISTORY_BYTES - 4 * (TAP_PAIRS + 1);
  midpoints(middles + 16, starts + 4, taps, TAP_PAIRS, frames);
  chooseHalves(starts, middles + 12, taps + 16 * TAP_PAIRS, end);
  findGapPeaks(gaps + 16, starts, middles + 12, end);
  for (at = 0; at < end; at += 16)
    v128.store(peaks + at, f32x4.pmax(v128.load(gaps + at, 12), v128.load(gaps + at, 16)));

  const used = (<usize>frames) << 2;
  v128.store(middles, v128.load(middles + used));
  v128.store(gaps, v128.load(gaps + used));
  for (at = 0; at < HISTORY_BYTES; at += 16) v128.store(line + at, v128.load(line + used + at));
}
