// The three steps from a trigger signal to a gain, each in place. A `state` is three doubles: a value, and the share
// of the gap that one frame closes when it grows and when it shrinks.

import { exp2, log2 } from './log-exp';
import { paddedBytes } from './vector';

const DB_PER_OCTAVE: f32 = 6.0206;

/** Replaces samples with their envelope. It must grow at least as fast as it shrinks. */
export function followLevel(samples: usize, state: usize, frames: i32): void {
  const growth = v128.load64_splat(state, 8);
  const decay = v128.load64_splat(state, 16);
  const growthKept = f64x2.sub(f64x2.splat(1), growth);
  const decayKept = f64x2.sub(f64x2.splat(1), decay);
  // Vectors for one number, since only they have a maximum that needs no branch.
  let level = v128.load64_splat(state);
  for (let at = samples, end = samples + ((<usize>frames) << 2); at < end; at += 4) {
    const x = f64x2.abs(f64x2.promote_low_f32x4(v128.load32_zero(at)));
    const grown = f64x2.add(f64x2.mul(level, growthKept), f64x2.mul(x, growth));
    level = f64x2.pmax(grown, f64x2.add(f64x2.mul(level, decayKept), f64x2.mul(x, decay)));
    v128.store32_lane(at, f32x4.demote_f64x2_zero(level), 0);
  }
  const last = f64x2.extract_lane(level, 0);
  store<f64>(state, last > 1e-20 ? last : 0);
}

/** Replaces levels with the change in dB that each calls for: `strengths` times the excess, as far as `ranges`. */
export function wantedChange(
  levels: usize,
  thresholds: usize,
  knees: usize,
  strengths: usize,
  ranges: usize,
  frames: i32,
): void {
  const zero = f32x4.splat(0);
  const half = f32x4.splat(0.5);
  const tiny = f32x4.splat(1e-12);
  const end = paddedBytes(frames);
  for (let at: usize = 0; at < end; at += 16) v128.store(levels + at, log2(f32x4.pmax(tiny, v128.load(levels + at))));
  for (let at: usize = 0; at < end; at += 16) {
    const levelDb = f32x4.mul(v128.load(levels + at), f32x4.splat(DB_PER_OCTAVE));
    const knee = f32x4.pmax(tiny, v128.load(knees + at));
    const pastStart = f32x4.pmax(
      zero,
      f32x4.add(f32x4.sub(levelDb, v128.load(thresholds + at)), f32x4.mul(knee, half)),
    );
    const inKnee = f32x4.pmin(knee, pastStart);
    const excess = f32x4.add(f32x4.sub(pastStart, inKnee), f32x4.div(f32x4.mul(f32x4.mul(inKnee, inKnee), half), knee));
    const size = f32x4.mul(excess, v128.load(strengths + at));
    v128.store(levels + at, f32x4.pmin(size, f32x4.pmax(f32x4.neg(size), v128.load(ranges + at))));
  }
}

/** Smooths changes in dB and writes them to `factors` too. Returns whether any may differ from 0 dB. */
export function easeChange(changesDb: usize, factors: usize, state: usize, frames: i32): bool {
  const growth = v128.load64_splat(state, 8);
  const decay = v128.load64_splat(state, 16);
  const growthKept = f64x2.sub(f64x2.splat(1), growth);
  const decayKept = f64x2.sub(f64x2.splat(1), decay);
  let change = v128.load64_splat(state);
  let seen = change;
  for (let at = changesDb, end = changesDb + ((<usize>frames) << 2); at < end; at += 4) {
    const wanted = f64x2.promote_low_f32x4(v128.load32_splat(at));
    // Both outcomes are worked out beside the comparison, rather than one after it.
    const grown = f64x2.add(f64x2.mul(change, growthKept), f64x2.mul(wanted, growth));
    const shrunk = f64x2.add(f64x2.mul(change, decayKept), f64x2.mul(wanted, decay));
    change = v128.bitselect(grown, shrunk, f64x2.gt(f64x2.mul(wanted, wanted), f64x2.mul(change, change)));
    seen = v128.or(seen, wanted);
    v128.store32_lane(at, f32x4.demote_f64x2_zero(change), 0);
  }
  for (let at: usize = 0, end = paddedBytes(frames); at < end; at += 16) {
    v128.store(factors + at, exp2(f32x4.mul(v128.load(changesDb + at), f32x4.splat(1 / DB_PER_OCTAVE))));
  }
  // Less than this is a factor of exactly 1 in single precision.
  const last = f64x2.extract_lane(change, 0);
  store<f64>(state, abs(last) > 1e-9 ? last : 0);
  return v128.any_true(f64x2.abs(seen));
}
