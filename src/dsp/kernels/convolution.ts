// These kernels work inside rings, so unlike the others they touch nothing past `frames`.

import { productIm, productRe } from './complex';
import { wholeBytes } from './vector';

/** -300 dBFS. Anything smaller could become a denormal when multiplied by the quiet end of a response. */
const TINY: f32 = 1e-15;

export function copyFlushed(target: usize, source: usize, frames: i32): void {
  let at: usize = 0;
  for (const end = wholeBytes(frames); at < end; at += 16) {
    const x = v128.load(source + at);
    v128.store(target + at, v128.and(x, f32x4.gt(f32x4.abs(x), f32x4.splat(TINY))));
  }
  for (const end = (<usize>frames) << 2; at < end; at += 4) {
    const x = load<f32>(source + at);
    store<f32>(target + at, abs(x) > TINY ? x : 0);
  }
}

/** Copies, and leaves zeros behind. */
export function drainSamples(target: usize, source: usize, frames: i32): void {
  let at: usize = 0;
  for (const end = wholeBytes(frames); at < end; at += 16) {
    v128.store(target + at, v128.load(source + at));
    v128.store(source + at, f32x4.splat(0));
  }
  for (const end = (<usize>frames) << 2; at < end; at += 4) {
    store<f32>(target + at, load<f32>(source + at));
    store<f32>(source + at, 0);
  }
}

/**
 * Direct convolution, for a multiple of 8 taps; `source` is preceded by its past. Taps are taken in pairs a vector
 * apart, which share most of their loads. Both loops add in the same order, so they agree exactly.
 */
export function addFiltered(target: usize, source: usize, taps: usize, tapCount: i32, frames: i32): void {
  const tapBytes = (<usize>tapCount) << 2;
  let at: usize = 0;
  for (const end = (<usize>(frames & ~15)) << 2; at < end; at += 64) {
    const to = target + at;
    let s0 = v128.load(to);
    let s1 = v128.load(to, 16);
    let s2 = v128.load(to, 32);
    let s3 = v128.load(to, 48);
    for (let tap: usize = 0; tap < tapBytes; tap = nextPair(tap)) {
      const near = v128.load32_splat(taps + tap);
      const far = v128.load32_splat(taps + tap, 16);
      const x = source + at - 16 - tap;
      const x1 = v128.load(x, 16);
      const x2 = v128.load(x, 32);
      const x3 = v128.load(x, 48);
      s0 = f32x4.add(s0, f32x4.add(f32x4.mul(far, v128.load(x)), f32x4.mul(near, x1)));
      s1 = f32x4.add(s1, f32x4.add(f32x4.mul(far, x1), f32x4.mul(near, x2)));
      s2 = f32x4.add(s2, f32x4.add(f32x4.mul(far, x2), f32x4.mul(near, x3)));
      s3 = f32x4.add(s3, f32x4.add(f32x4.mul(far, x3), f32x4.mul(near, v128.load(x, 64))));
    }
    storeFour(to, s0, s1, s2, s3);
  }
  for (const end = (<usize>frames) << 2; at < end; at += 4) {
    let sum = load<f32>(target + at);
    for (let tap: usize = 0; tap < tapBytes; tap = nextPair(tap)) {
      const x = source + at - 16 - tap;
      sum += load<f32>(taps + tap, 16) * load<f32>(x) + load<f32>(taps + tap) * load<f32>(x, 16);
    }
    store<f32>(target + at, sum);
  }
}

/** Steps through the byte offsets of taps 0 to 3, 8 to 11 and so on. */
function nextPair(tap: usize): usize {
  return (tap + 20) & ~16;
}

export function packHalves(data: usize, real: usize, imaginary: usize, size: i32): void {
  for (let at: usize = 0, end = (<usize>size) << 2; at < end; at += 16) {
    v128.store(data + 2 * at, v128.load(real + at));
    v128.store(data + 2 * at, v128.load(imaginary + at), 16);
  }
}

/** Adds the imaginary parts to `target`, and clears `data` for the next sum. */
export function drainSecondHalf(target: usize, data: usize, size: i32): void {
  for (let at: usize = 0, end = (<usize>size) << 2; at < end; at += 16) {
    v128.store(target + at, f32x4.add(v128.load(target + at), v128.load(data + 2 * at, 16)));
    v128.store(data + 2 * at, f32x4.splat(0));
    v128.store(data + 2 * at, f32x4.splat(0), 16);
  }
}

/** Adds the products of `count` pairs of spectra to `sum`. The spectra of each side lie `stride` bytes apart. */
export function addProducts(sum: usize, a: usize, b: usize, stride: usize, count: i32, size: i32): void {
  const span = stride * <usize>count;
  for (let at: usize = 0, end = (<usize>size) << 3; at < end; at += 64) {
    let re0 = v128.load(sum + at);
    let im0 = v128.load(sum + at, 16);
    let re1 = v128.load(sum + at, 32);
    let im1 = v128.load(sum + at, 48);
    for (let x = a + at, y = b + at, last = x + span; x < last; x += stride, y += stride) {
      re0 = f32x4.add(re0, productRe(v128.load(x), v128.load(x, 16), v128.load(y), v128.load(y, 16)));
      im0 = f32x4.add(im0, productIm(v128.load(x), v128.load(x, 16), v128.load(y), v128.load(y, 16)));
      re1 = f32x4.add(re1, productRe(v128.load(x, 32), v128.load(x, 48), v128.load(y, 32), v128.load(y, 48)));
      im1 = f32x4.add(im1, productIm(v128.load(x, 32), v128.load(x, 48), v128.load(y, 32), v128.load(y, 48)));
    }
    storeFour(sum + at, re0, im0, re1, im1);
  }
}

function storeFour(at: usize, a: v128, b: v128, c: v128, d: v128): void {
  v128.store(at, a);
  v128.store(at, b, 16);
  v128.store(at, c, 32);
  v128.store(at, d, 48);
}
