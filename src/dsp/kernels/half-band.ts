// Every other tap of a half-band filter is zero, and the rest are symmetric. So of each two samples at the high rate
// one is a plain copy, and the other a weighted sum of pairs. `taps` holds one weight for each pair, four times over.
// Buffers are padded to 16 samples. A line is a buffer with `2 * tapCount` of history before it, padded to 4.

import { paddedBytes } from './vector';

// What `filter` writes: copies and sums by turns, their mean, or the sums alone.
const UP = 0;
const DOWN = 1;
const SUMS = 2;

/** Writes the point between each of `count` samples and the next. */
export function midpoints(target: usize, samples: usize, taps: usize, tapCount: i32, count: i32): void {
  filter(target, samples, samples, taps, tapCount, count, SUMS);
}

/** Doubles the rate of `count` samples, and lags by `tapCount` of them. `source` is a line. */
export function doubleRate(target: usize, source: usize, taps: usize, tapCount: i32, count: i32): void {
  const copies = source - ((<usize>tapCount) << 2);
  filter(target, copies, copies, taps, tapCount, count, UP);
  keepHistory(source, tapCount, count);
}

/**
 * Halves the rate, giving `count` samples. `evens` and `odds` are lines for the two phases of `source`.
 * `keepsOdds` chooses the phase that the output falls on.
 */
export function halveRate(
  target: usize,
  source: usize,
  evens: usize,
  odds: usize,
  keepsOdds: bool,
  taps: usize,
  tapCount: i32,
  count: i32,
): void {
  for (let at: usize = 0, end = paddedBytes(count); at < end; at += 16) {
    const from = source + (at << 1);
    const first = v128.load(from);
    const second = v128.load(from, 16);
    v128.store(evens + at, v128.shuffle<f32>(first, second, 0, 2, 4, 6));
    v128.store(odds + at, v128.shuffle<f32>(first, second, 1, 3, 5, 7));
  }
  const lag = (<usize>tapCount) << 2;
  if (keepsOdds) filter(target, odds - lag, evens - lag, taps, tapCount, count, DOWN);
  else filter(target, evens - lag + 4, odds - lag, taps, tapCount, count, DOWN);
  keepHistory(evens, tapCount, count);
  keepHistory(odds, tapCount, count);
}

/** Moves the latest samples to just before the line. */
function keepHistory(line: usize, tapCount: i32, count: i32): void {
  const shift = (<usize>count) << 2;
  for (let at = line - paddedBytes(2 * tapCount); at < line; at += 16) v128.store(at, v128.load(at + shift));
}

/** The pairs lie about the gap after each sample of `sides`. Four vectors a pass share each load of a weight. */
function filter(target: usize, copies: usize, sides: usize, taps: usize, tapCount: i32, count: i32, kind: i32): void {
  const half = f32x4.splat(0.5);
  const tapsEnd = taps + ((<usize>tapCount) << 4);
  const end = (<usize>count) << 2;
  let at: usize = 0;
  do {
    let a = f32x4.splat(0);
    let b = a;
    let c = a;
    let d = a;
    let early = sides + at;
    let late = early + 4;
    let tap = taps;
    do {
      const weight = v128.load(tap);
      a = f32x4.add(a, f32x4.mul(weight, f32x4.add(v128.load(early), v128.load(late))));
      b = f32x4.add(b, f32x4.mul(weight, f32x4.add(v128.load(early, 16), v128.load(late, 16))));
      c = f32x4.add(c, f32x4.mul(weight, f32x4.add(v128.load(early, 32), v128.load(late, 32))));
      d = f32x4.add(d, f32x4.mul(weight, f32x4.add(v128.load(early, 48), v128.load(late, 48))));
      early -= 4;
      late += 4;
      tap += 16;
    } while (tap < tapsEnd);

    const from = copies + at;
    const w = v128.load(from);
    const x = v128.load(from, 16);
    const y = v128.load(from, 32);
    const z = v128.load(from, 48);
    if (kind === UP) {
      const to = target + (at << 1);
      v128.store(to, v128.shuffle<f32>(w, a, 0, 4, 1, 5));
      v128.store(to, v128.shuffle<f32>(w, a, 2, 6, 3, 7), 16);
      v128.store(to, v128.shuffle<f32>(x, b, 0, 4, 1, 5), 32);
      v128.store(to, v128.shuffle<f32>(x, b, 2, 6, 3, 7), 48);
      v128.store(to, v128.shuffle<f32>(y, c, 0, 4, 1, 5), 64);
      v128.store(to, v128.shuffle<f32>(y, c, 2, 6, 3, 7), 80);
      v128.store(to, v128.shuffle<f32>(z, d, 0, 4, 1, 5), 96);
      v128.store(to, v128.shuffle<f32>(z, d, 2, 6, 3, 7), 112);
    } else if (kind === SUMS) {
      v128.store(target + at, a);
      v128.store(target + at, b, 16);
      v128.store(target + at, c, 32);
      v128.store(target + at, d, 48);
    } else {
      const to = target + at;
      v128.store(to, f32x4.mul(half, f32x4.add(w, a)));
      v128.store(to, f32x4.mul(half, f32x4.add(x, b)), 16);
      v128.store(to, f32x4.mul(half, f32x4.add(y, c)), 32);
      v128.store(to, f32x4.mul(half, f32x4.add(z, d)), 48);
    }
    at += 64;
  } while (at < end);
}
