import { newestBytes, pushPair, weigh, weightCount } from './loop-tap';
import { loadPair, storePair } from './pairs';
import { flushTiny } from './vector';

/** Adds one echo to two channels, in place. In a loop, the echo is that of the result and not of the input. */
export function echoComb(
  left: usize,
  right: usize,
  ring: usize,
  length: i32,
  position: i32,
  tap: usize,
  strengths: usize,
  isLoop: bool,
  frames: i32,
): void {
  const newest = newestBytes(tap);
  const count = weightCount(tap);
  for (let at: usize = 0, end = (<usize>frames) << 2; at < end; at += 4) {
    position = (position === 0 ? length : position) - 1;
    const head = ring + 16 * position;
    const dry = loadPair(left + at, right + at);
    const strength = f64x2.promote_low_f32x4(v128.load32_splat(strengths + at));
    const wet = flushTiny(f64x2.add(dry, f64x2.mul(strength, weigh(head + newest, tap, count))));
    pushPair(head, length, isLoop ? wet : dry);
    storePair(left + at, right + at, wet);
  }
}
