// What turns a scrambled complex transform of n points into an ordered real one of 2n.

import { productIm, productRe } from './complex';

/** Even samples become real parts and odd ones imaginary parts. */
export function packSamples(data: usize, samples: usize, size: i32): void {
  for (let at: usize = 0, end = (<usize>size) << 3; at < end; at += 32) {
    const first = v128.load(samples + at);
    const second = v128.load(samples + at, 16);
    v128.store(data + at, v128.shuffle<f32>(first, second, 0, 2, 4, 6));
    v128.store(data + at, v128.shuffle<f32>(first, second, 1, 3, 5, 7), 16);
  }
}

export function unpackSamples(samples: usize, data: usize, size: i32): void {
  const scale = f32x4.splat(1 / <f32>size);
  for (let at: usize = 0, end = (<usize>size) << 3; at < end; at += 32) {
    const even = f32x4.mul(v128.load(data + at), scale);
    const odd = f32x4.mul(v128.load(data + at, 16), scale);
    v128.store(samples + at, v128.shuffle<f32>(even, odd, 0, 4, 1, 5));
    v128.store(samples + at, v128.shuffle<f32>(even, odd, 2, 6, 3, 7), 16);
  }
}

/** `places` holds each bin's byte offset in `data`. Bin 0 is repeated at the end. */
export function gatherBins(real: usize, imaginary: usize, data: usize, places: usize, size: i32): void {
  for (let at: usize = 0, end = (<usize>size) << 2; at <= end; at += 4) {
    const from = data + <usize>load<i32>(places + (at & (end - 1)));
    store<f32>(real + at, load<f32>(from));
    store<f32>(imaginary + at, load<f32>(from, 16));
  }
}

export function scatterBins(data: usize, real: usize, imaginary: usize, places: usize, size: i32): void {
  for (let at: usize = 0, end = (<usize>size) << 2; at < end; at += 4) {
    const to = data + <usize>load<i32>(places + at);
    store<f32>(to, load<f32>(real + at));
    store<f32>(to, load<f32>(imaginary + at), 16);
  }
}

/**
 * Y[k] = M + w[k] (X[k] - M) for k below `size`, where M is the conjugate of X[size - k]. With one set of weights this
 * separates the spectra of the even and odd samples and combines them; with their conjugates it goes back.
 */
export function blendMirrored(toRe: usize, toIm: usize, re: usize, im: usize, weights: usize, size: i32): void {
  for (let at: usize = 0, end = (<usize>size) << 2; at < end; at += 16) {
    const mirrorRe = reversed(v128.load(re + end - at - 12));
    const mirrorIm = reversed(v128.load(im + end - at - 12));
    const dr = f32x4.sub(v128.load(re + at), mirrorRe);
    const di = f32x4.add(v128.load(im + at), mirrorIm);
    const wr = v128.load(weights + at);
    const wi = v128.load(weights + end + at);
    v128.store(toRe + at, f32x4.add(productRe(dr, di, wr, wi), mirrorRe));
    v128.store(toIm + at, f32x4.sub(productIm(dr, di, wr, wi), mirrorIm));
  }
}

function reversed(x: v128): v128 {
  return v128.shuffle<f32>(x, x, 3, 2, 1, 0);
}
