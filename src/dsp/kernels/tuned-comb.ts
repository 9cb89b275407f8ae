// A feedback comb with a fractional delay, on a buffer of pairs (see pairs.ts). tuned-comb.ts has the same layout.

import { newestBytes, pushPair, weigh, weightCount } from './loop-tap';
import { flushTiny } from './vector';

// The design is doubles.
const FEEDBACK: usize = 0;
const INPUT_GAIN: usize = 8;
const OUTPUT_GAIN: usize = 16;
const LOW_POLE: usize = 24;
const HIGH_POLE: usize = 32;
const HIGH_ZERO: usize = 40;
const OLD_SHARE: usize = 48;

/** Adds the comb's sound to `sums`. */
export function ringComb(
  sums: usize,
  pairs: usize,
  ring: usize,
  length: i32,
  position: i32,
  tap: usize,
  oldTap: usize,
  design: usize,
  state: usize,
  frames: i32,
): void {
  const newest = newestBytes(tap);
  const count = weightCount(tap);
  const oldShare = load<f64>(design, OLD_SHARE);
  const feedback = v128.load64_splat(design, FEEDBACK);
  const inputGain = v128.load64_splat(design, INPUT_GAIN);
  const outputGain = v128.load64_splat(design, OUTPUT_GAIN);
  const lowPole = v128.load64_splat(design, LOW_POLE);
  const highPole = v128.load64_splat(design, HIGH_POLE);
  const highZero = v128.load64_splat(design, HIGH_ZERO);
  let last = v128.load(state);
  let low = v128.load(state, 16);
  let high = v128.load(state, 32);
  for (let at: usize = 0, end = (<usize>frames) << 4; at < end; at += 16) {
    position = (position === 0 ? length : position) - 1;
    const head = ring + 16 * position;
    let delayed = weigh(head + newest, tap, count);
    if (oldShare > 0) {
      const old = weigh(head + newestBytes(oldTap), oldTap, weightCount(oldTap));
      delayed = f64x2.add(delayed, f64x2.mul(f64x2.splat(oldShare), f64x2.sub(old, delayed)));
    }
    const fed = flushTiny(f64x2.add(f64x2.mul(inputGain, v128.load(pairs + at)), f64x2.mul(feedback, delayed)));
    pushPair(head, length, fed);

    const cut = f64x2.add(f64x2.sub(delayed, last), f64x2.mul(lowPole, low));
    high = f64x2.add(f64x2.mul(outputGain, f64x2.sub(cut, f64x2.mul(highZero, low))), f64x2.mul(highPole, high));
    last = delayed;
    low = cut;
    v128.store(sums + at, f64x2.add(v128.load(sums + at), high));
  }
  v128.store(state, last);
  v128.store(state, flushTiny(low), 16);
  v128.store(state, flushTiny(high), 32);
}
