// A phase vocoder that moves each peak of the spectrum with the bins around it (Laroche and Dolson, 1999).
//
// Two channels go through one complex transform Z, as its real and imaginary parts. A bin is the vector
// (Z[k], conjugate of Z[-k]). Whatever is done alike to both halves is done alike to both channels, and its power is
// that of the two together, so they never need to be told apart.

import { cosineAt, sineAt } from './sine';
import { laneSum } from './vector';

// Peaks are stored four to a group, field by field. Some fields are replaced when the move is planned.
const GROUP: usize = 128;
const BIN: usize = 0;
const WHOLE_SHIFT: usize = 0;
const ADVANCE_RE: usize = 16;
const COSINE: usize = 16;
const ADVANCE_IM: usize = 32;
const SINE: usize = 32;
const TURNS: usize = 48;
const WEIGHTS: usize = 64;

/** At a ratio of 1, this much of a peak's rotation is left after each hop, so that the sound returns to the input. */
const UNWINDING: f32 = 0.9;

/** Puts samples into one ring, and takes as many out of another, leaving silence there. */
export function exchangeSamples(samples: usize, input: usize, output: usize, frames: i32): void {
  const end = (<usize>frames) << 2;
  let at: usize = 0;
  for (; at + 16 <= end; at += 16) {
    v128.store(input + at, v128.load(samples + at));
    v128.store(samples + at, v128.load(output + at));
    v128.store(output + at, f32x4.splat(0));
  }
  for (; at < end; at += 4) {
    store<f32>(input + at, load<f32>(samples + at));
    store<f32>(samples + at, load<f32>(output + at));
    store<f32>(output + at, 0);
  }
}

/** Takes a frame from two rings of twice its size. Its middle goes first, so that phases refer to the middle. */
export function loadFrame(data: usize, left: usize, right: usize, start: i32, window: usize, size: i32): void {
  const bytes = (<usize>size) << 2;
  for (let at: usize = 0; at < bytes; at += 16) {
    const from = (at + 4 * start) & (2 * bytes - 1);
    const to = data + ((at << 1) ^ bytes);
    const weight = v128.load(window + at);
    v128.store(to, f32x4.mul(weight, v128.load(left + from)));
    v128.store(to, f32x4.mul(weight, v128.load(right + from)), 16);
  }
}

export function addFrame(left: usize, right: usize, start: i32, data: usize, window: usize, size: i32): void {
  const bytes = (<usize>size) << 2;
  for (let at: usize = 0; at < bytes; at += 16) {
    const to = (at + 4 * start) & (2 * bytes - 1);
    const from = data + ((at << 1) ^ bytes);
    const weight = v128.load(window + at);
    v128.store(left + to, f32x4.add(v128.load(left + to), f32x4.mul(weight, v128.load(from))));
    v128.store(right + to, f32x4.add(v128.load(right + to), f32x4.mul(weight, v128.load(from, 16))));
  }
}

/** Fills bins -4 to size / 2 + 3. */
export function gatherPairBins(bins: usize, data: usize, places: usize, size: i32): void {
  const mask = size - 1;
  const conjugate = f32x4(1, 1, 1, -1);
  for (let k = -4, end = (size >> 1) + 4; k < end; k++) {
    const up = data + <usize>load<i32>(places + ((k & mask) << 2));
    const down = data + <usize>load<i32>(places + ((-k & mask) << 2));
    const upper = v128.load32_lane(up + 16, v128.load32_zero(up), 1);
    const lower = v128.load32_lane(down + 16, v128.load32_zero(down), 1);
    v128.store(bins + (k << 4), f32x4.mul(v128.shuffle<f64>(upper, lower, 0, 2), conjugate));
  }
}

/** Leaves the bins empty, and the one after them too. */
export function scatterPairBins(data: usize, bins: usize, places: usize, size: i32): void {
  const half = size >> 1;
  const conjugate = f32x4(1, 1, 1, -1);
  for (let k = 0; k <= half; k++) {
    let bin = f32x4.mul(v128.load(bins + (k << 4)), conjugate);
    // The first and last bins are their own mirror images.
    if ((k & (half - 1)) === 0) bin = f32x4.mul(f32x4.add(bin, v128.shuffle<f64>(bin, bin, 1, 0)), f32x4.splat(0.5));
    const up = data + <usize>load<i32>(places + (k << 2));
    const down = data + <usize>load<i32>(places + ((-k & (size - 1)) << 2));
    v128.store32_lane(up, bin, 0);
    v128.store32_lane(up + 16, bin, 1);
    v128.store32_lane(down, bin, 2);
    v128.store32_lane(down + 16, bin, 3);
  }
  memory.fill(bins, 0, (half + 2) << 4);
}

/** Adds the power of each bin to `powers`, or replaces them. */
export function addPowers(powers: usize, bins: usize, isFirst: bool, count: i32): void {
  for (let at: usize = 0, end = (<usize>count) << 2; at < end; at += 16) {
    const from = bins + (at << 2);
    const low = neighbourSums(squared(v128.load(from)), squared(v128.load(from, 16)));
    const high = neighbourSums(squared(v128.load(from, 32)), squared(v128.load(from, 48)));
    const sum = neighbourSums(low, high);
    v128.store(powers + at, isFirst ? sum : f32x4.add(sum, v128.load(powers + at)));
  }
}

function squared(x: v128): v128 {
  return f32x4.mul(x, x);
}

function neighbourSums(a: v128, b: v128): v128 {
  return f32x4.add(v128.shuffle<f32>(a, b, 0, 2, 4, 6), v128.shuffle<f32>(a, b, 1, 3, 5, 7));
}

function placeOfPeak(index: i32): usize {
  return <usize>(((index & ~3) << 5) | ((index & 3) << 2));
}

/** Cuts the spectrum at its troughs, notes in `owners` which peak each bin belongs to, and counts the peaks. */
export function findPeaks(peaks: usize, owners: usize, powers: usize, count: i32): i32 {
  store<i32>(powers + (count << 2), 0);
  let index = 0;
  let top = 0;
  let wasRising = 1;
  // Without branches, which noise would make unpredictable. Powers compare as their bits do.
  for (let k = 0; k < count; k++) {
    const isRising = <i32>(load<i32>(powers + (k << 2), 4) > load<i32>(powers + (k << 2)));
    index += isRising & ~wasRising;
    top += (k - top) & -wasRising;
    const place = placeOfPeak(index);
    store<i32>(peaks + place, top, BIN);
    store<i32>(owners + (k << 2), <i32>place);
    wasRising = isRising;
  }
  return index + 1;
}

/** Notes how far each peak has turned since the last frame, in all pairs together, and the rotation that it had then. */
export function followPeaks(
  peaks: usize,
  count: i32,
  bins: usize,
  oldBins: usize,
  pairBytes: i32,
  pairs: i32,
  oldPeaks: usize,
  oldOwners: usize,
): void {
  const signs = f32x4(-1, 1, -1, 1);
  for (let index = 0; index < count; index++) {
    const peak = peaks + placeOfPeak(index);
    const k = load<i32>(peak, BIN);
    let real = f32x4.splat(0);
    let imaginary = real;
    for (let at = k << 4, end = pairs * pairBytes; at < end; at += pairBytes) {
      const now = v128.load(bins + at);
      const before = v128.load(oldBins + at);
      real = f32x4.add(real, f32x4.mul(now, before));
      imaginary = f32x4.add(imaginary, f32x4.mul(now, v128.shuffle<f32>(before, before, 1, 0, 3, 2)));
    }
    store<f32>(peak, laneSum(real), ADVANCE_RE);
    store<f32>(peak, laneSum(f32x4.mul(imaginary, signs)), ADVANCE_IM);
    store<f32>(peak, load<f32>(oldPeaks + <usize>load<i32>(oldOwners + (k << 2)), TURNS), TURNS);
  }
}

/** Works out each peak's shift and rotation, for frames that are a quarter of their length apart. */
export function planPeaks(peaks: usize, count: i32, ratio: usize): void {
  const excess = f32x4.splat(load<f32>(ratio) - 1);
  const kept = f32x4.splat(load<f32>(ratio) === 1 ? UNWINDING : 1);
  const quarter = f32x4.splat(0.25);
  const one = f32x4.splat(1);
  for (let group = peaks, end = peaks + GROUP * ((count + 3) >> 2); group < end; group += GROUP) {
    // The peak's frequency, as the turns that it makes in a hop. Its bin gives the whole turns.
    const expected = f32x4.mul(f32x4.convert_i32x4_s(v128.load(group, BIN)), quarter);
    const measured = turnsOf(v128.load(group, ADVANCE_RE), v128.load(group, ADVANCE_IM));
    const extra = f32x4.mul(excess, f32x4.add(measured, f32x4.nearest(f32x4.sub(expected, measured))));

    const turns = wrapped(f32x4.add(f32x4.mul(kept, v128.load(group, TURNS)), wrapped(extra)));
    const phase = i32x4.shl(i32x4.trunc_sat_f32x4_s(f32x4.mul(turns, f32x4.splat(0x40000000))), 2);
    v128.store(group, v128.and(turns, f32x4.gt(f32x4.abs(turns), f32x4.splat(1e-9))), TURNS);
    v128.store(group, cosineAt(phase), COSINE);
    v128.store(group, sineAt(phase), SINE);

    // A cubic B-spline reads between bins. In time it is a window, and one whose overlaps still add up evenly.
    const shift = f32x4.mul(extra, f32x4.splat(4));
    const whole = f32x4.floor(shift);
    const fraction = f32x4.sub(shift, whole);
    const rest = f32x4.sub(one, fraction);
    v128.store(group, i32x4.trunc_sat_f32x4_s(whole), WHOLE_SHIFT);
    v128.store(group, f32x4.mul(squared(rest), rest), WEIGHTS);
    v128.store(group, innerWeight(fraction), WEIGHTS + 16);
    v128.store(group, innerWeight(rest), WEIGHTS + 32);
    v128.store(group, f32x4.mul(squared(fraction), fraction), WEIGHTS + 48);
  }
}

/** Six times the spline, within a bin of its middle. */
function innerWeight(distance: v128): v128 {
  const slope = f32x4.sub(f32x4.mul(distance, f32x4.splat(3)), f32x4.splat(6));
  return f32x4.add(f32x4.splat(4), f32x4.mul(squared(distance), slope));
}

function wrapped(turns: v128): v128 {
  return f32x4.sub(turns, f32x4.nearest(turns));
}

/** The angle of a complex number, to two millionths of a turn (Abramowitz and Stegun, 4.4.47). */
function turnsOf(real: v128, imaginary: v128): v128 {
  const x = f32x4.abs(real);
  const y = f32x4.abs(imaginary);
  const slope = f32x4.div(f32x4.pmin(x, y), f32x4.pmax(f32x4.pmax(x, y), f32x4.splat(1e-30)));
  const square = squared(slope);
  let sum = f32x4.add(f32x4.splat(-0.085133), f32x4.mul(square, f32x4.splat(0.0208351)));
  sum = f32x4.add(f32x4.splat(0.180141), f32x4.mul(square, sum));
  sum = f32x4.add(f32x4.splat(-0.3302995), f32x4.mul(square, sum));
  sum = f32x4.add(f32x4.splat(0.999866), f32x4.mul(square, sum));
  let turns = f32x4.mul(f32x4.mul(slope, sum), f32x4.splat(<f32>(0.5 / Math.PI)));
  turns = v128.bitselect(f32x4.sub(f32x4.splat(0.25), turns), turns, f32x4.gt(y, x));
  turns = v128.bitselect(f32x4.sub(f32x4.splat(0.5), turns), turns, i32x4.shr_s(real, 31));
  turns = v128.xor(turns, v128.and(imaginary, i32x4.splat(i32.MIN_VALUE)));
  // An angle that overflowed must not stay in the rotations for ever.
  return v128.and(turns, f32x4.eq(turns, turns));
}

/** Adds each bin to its new place in `target`. What leaves the spectrum goes to the bin after the last. */
export function movePeaks(target: usize, bins: usize, peaks: usize, owners: usize, count: i32): void {
  const signs = f32x4(-1, 1, -1, 1);
  let second = v128.load(bins - 32);
  let first = v128.load(bins - 16);
  let here = v128.load(bins);
  for (let k = 0; k < count; k++) {
    const peak = peaks + <usize>load<i32>(owners + (k << 2));
    const next = v128.load(bins + (k << 4), 16);
    const above = f32x4.add(
      f32x4.mul(next, v128.load32_splat(peak, WEIGHTS)),
      f32x4.mul(here, v128.load32_splat(peak, WEIGHTS + 16)),
    );
    const below = f32x4.add(
      f32x4.mul(first, v128.load32_splat(peak, WEIGHTS + 32)),
      f32x4.mul(second, v128.load32_splat(peak, WEIGHTS + 48)),
    );
    const bin = f32x4.add(above, below);
    const across = f32x4.mul(v128.shuffle<f32>(bin, bin, 1, 0, 3, 2), f32x4.mul(signs, v128.load32_splat(peak, SINE)));
    const turned = f32x4.add(f32x4.mul(bin, v128.load32_splat(peak, COSINE)), across);
    const to = target + (min<u32>(k + load<i32>(peak, WHOLE_SHIFT), count) << 4);
    v128.store(to, f32x4.add(v128.load(to), turned));
    second = first;
    first = here;
    here = next;
  }
}
