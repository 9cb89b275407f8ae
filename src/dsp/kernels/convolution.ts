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

/** Direct convolution; `source` is preceded by its past. Both loops add in the same order, so they agree exactly. */
export function addFiltered(target: usize, source: usize, taps: usize, tapCount: i32, frames: i32): void {
  const tapsEnd = taps + ((<usize>tapCount) << 2);
  let at: usize = 0;
  for (const end = (<usize>(frames & ~31)) << 2; at < end; at += 128) {
    const to = target + at;
    let s0 = v128.load(to);
    let s1 = v128.load(to, 16);
    let s2 = v128.load(to, 32);
    let s3 = v128.load(to, 48);
    let s4 = v128.load(to, 64);
    let s5 = v128.load(to, 80);
    let s6 = v128.load(to, 96);
    let s7 = v128.load(to, 112);
    for (let tap = taps, x = source + at; tap < tapsEnd; tap += 4, x -= 4) {
      const h = v128.load32_splat(tap);
      s0 = f32x4.add(s0, f32x4.mul(h, v128.load(x)));
      s1 = f32x4.add(s1, f32x4.mul(h, v128.load(x, 16)));
      s2 = f32x4.add(s2, f32x4.mul(h, v128.load(x, 32)));
      s3 = f32x4.add(s3, f32x4.mul(h, v128.load(x, 48)));
      s4 = f32x4.add(s4, f32x4.mul(h, v128.load(x, 64)));
      s5 = f32x4.add(s5, f32x4.mul(h, v128.load(x, 80)));
      s6 = f32x4.add(s6, f32x4.mul(h, v128.load(x, 96)));
      s7 = f32x4.add(s7, f32x4.mul(h, v128.load(x, 112)));
    }
    storeFour(to, s0, s1, s2, s3);
    storeFour(to + 64, s4, s5, s6, s7);
  }
  for (const end = (<usize>frames) << 2; at < end; at += 4) {
    let sum = load<f32>(target + at);
    for (let tap = taps, x = source + at; tap < tapsEnd; tap += 4, x -= 4) sum += load<f32>(tap) * load<f32>(x);
    store<f32>(target + at, sum);
  }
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
