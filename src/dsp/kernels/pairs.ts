// Recursive kernels work on pairs: every vector is (left, right) in f64.

import { paddedBytes } from './vector';

export function pairUp(pairs: usize, left: usize, right: usize, frames: i32): void {
  for (let at: usize = 0, end = paddedBytes(frames); at < end; at += 16) {
    const l = v128.load(left + at);
    const r = v128.load(right + at);
    const to = pairs + (at << 2);
    v128.store(to, f64x2.promote_low_f32x4(v128.shuffle<f32>(l, r, 0, 4, 1, 5)));
    v128.store(to, f64x2.promote_low_f32x4(v128.shuffle<f32>(l, r, 1, 5, 0, 4)), 16);
    v128.store(to, f64x2.promote_low_f32x4(v128.shuffle<f32>(l, r, 2, 6, 3, 7)), 32);
    v128.store(to, f64x2.promote_low_f32x4(v128.shuffle<f32>(l, r, 3, 7, 2, 6)), 48);
  }
}

export function splitPairs(pairs: usize, left: usize, right: usize, frames: i32): void {
  for (let at: usize = 0, end = paddedBytes(frames); at < end; at += 16) {
    const from = pairs + (at << 2);
    const first = narrowTwo(v128.load(from), v128.load(from, 16));
    const second = narrowTwo(v128.load(from, 32), v128.load(from, 48));
    v128.store(left + at, v128.shuffle<f32>(first, second, 0, 1, 4, 5));
    v128.store(right + at, v128.shuffle<f32>(first, second, 2, 3, 6, 7));
  }
}

/** Two pairs as (left, left, right, right). */
function narrowTwo(a: v128, b: v128): v128 {
  return v128.shuffle<f32>(f32x4.demote_f64x2_zero(a), f32x4.demote_f64x2_zero(b), 0, 4, 1, 5);
}

/** One frame as a pair. A loop that waits on its own feedback has time to convert as it goes. */
export function loadPair(left: usize, right: usize): v128 {
  return f64x2.promote_low_f32x4(v128.load32_lane(right, v128.load32_zero(left), 1));
}

export function storePair(left: usize, right: usize, pair: v128): void {
  const narrow = f32x4.demote_f64x2_zero(pair);
  v128.store32_lane(left, narrow, 0);
  v128.store32_lane(right, narrow, 1);
}
