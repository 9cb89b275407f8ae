// Complex data is stored in groups of four: four real parts, then their four imaginary parts.
//
// The transform factors a polynomial: a block of n coefficients, taken modulo x^n - r^4, becomes four blocks modulo
// x^(n/4) - r, + r, - ir and + ir. A block needs only its
// own r, r² and r³, and nothing is reordered: the bins come out scrambled and the inverse takes them that way.

export * from './convolution';
export * from './real-fft';

import { conjugateProductIm, conjugateProductRe, productIm, productRe } from './complex';

const GROUP: usize = 32;
/** Bytes in r, r² and r³ of one block. */
const TWIDDLES: usize = 24;

/** Runs passes `from` up to `to` of a transform of `size` points. */
export function fftForward(data: usize, size: i32, twiddles: usize, from: i32, to: i32): void {
  for (let pass = from; pass < to; pass++) {
    const blocks = blocksInPass(size, pass);
    const table = twiddles + tableOffset(size, pass);
    if (pass === 0 && startsByHalving(size)) halve(data, size, table);
    else if (blocks * 4 === size) quarterGroups(data, size, table);
    else quarter(data, size, blocks, table);
  }
}

/** Undoes passes `to - 1` down to `from`. The whole inverse multiplies by `size`. */
export function fftInverse(data: usize, size: i32, twiddles: usize, from: i32, to: i32): void {
  for (let pass = to - 1; pass >= from; pass--) {
    const blocks = blocksInPass(size, pass);
    const table = twiddles + tableOffset(size, pass);
    if (pass === 0 && startsByHalving(size)) joinHalves(data, size, table);
    else if (blocks * 4 === size) joinGroups(data, size, table);
    else joinQuarters(data, size, blocks, table);
  }
}

function startsByHalving(size: i32): bool {
  return (ctz(size) & 1) === 1;
}

function blocksInPass(size: i32, pass: i32): i32 {
  return pass === 0 ? 1 : 1 << (2 * pass - (ctz(size) & 1));
}

function tableOffset(size: i32, pass: i32): usize {
  let blocks = 0;
  for (let earlier = 0; earlier < pass; earlier++) blocks += blocksInPass(size, earlier);
  return <usize>blocks * TWIDDLES;
}

function halve(data: usize, size: i32, table: usize): void {
  const half = (<usize>size) << 2;
  const wr = v128.load32_splat(table);
  const wi = v128.load32_splat(table, 4);
  for (let a = data, end = data + half; a < end; a += GROUP) {
    const br = v128.load(a + half);
    const bi = v128.load(a + half, 16);
    inline.always(
      storeSumAndDifference(
        a,
        a + half,
        v128.load(a),
        v128.load(a, 16),
        productRe(br, bi, wr, wi),
        productIm(br, bi, wr, wi),
      ),
    );
  }
}

function joinHalves(data: usize, size: i32, table: usize): void {
  const half = (<usize>size) << 2;
  const wr = v128.load32_splat(table);
  const wi = v128.load32_splat(table, 4);
  for (let a = data, end = data + half; a < end; a += GROUP) {
    inline.always(
      storeSumAndDifference(a, a + half, v128.load(a), v128.load(a, 16), v128.load(a + half), v128.load(a + half, 16)),
    );
    inline.always(storeUntwisted(a + half, v128.load(a + half), v128.load(a + half, 16), wr, wi));
  }
}

function quarter(data: usize, size: i32, blocks: i32, table: usize): void {
  const step = (<usize>(size / blocks)) << 1;
  for (let a = data, w = table, last = data + ((<usize>size) << 3); a < last; a += 3 * step, w += TWIDDLES) {
    const r1 = v128.load32_splat(w);
    const i1 = v128.load32_splat(w, 4);
    const r2 = v128.load32_splat(w, 8);
    const i2 = v128.load32_splat(w, 12);
    const r3 = v128.load32_splat(w, 16);
    const i3 = v128.load32_splat(w, 20);
    for (const end = a + step; a < end; a += GROUP) inline.always(split(a, step, r1, i1, r2, i2, r3, i3));
  }
}

function joinQuarters(data: usize, size: i32, blocks: i32, table: usize): void {
  const step = (<usize>(size / blocks)) << 1;
  for (let a = data, w = table, last = data + ((<usize>size) << 3); a < last; a += 3 * step, w += TWIDDLES) {
    const r1 = v128.load32_splat(w);
    const i1 = v128.load32_splat(w, 4);
    const r2 = v128.load32_splat(w, 8);
    const i2 = v128.load32_splat(w, 12);
    const r3 = v128.load32_splat(w, 16);
    const i3 = v128.load32_splat(w, 20);
    for (const end = a + step; a < end; a += GROUP) inline.always(join(a, step, r1, i1, r2, i2, r3, i3));
  }
}

/** In the last pass a block is one group, so four blocks are turned on their side and take a lane each. */
function quarterGroups(data: usize, size: i32, table: usize): void {
  for (let a = data, w = table, end = data + ((<usize>size) << 3); a < end; a += 4 * GROUP, w += 4 * TWIDDLES) {
    inline.always(transpose(a));
    inline.always(transpose(a + 16));
    inline.always(
      split(
        a,
        GROUP,
        v128.load(w),
        v128.load(w, 16),
        v128.load(w, 32),
        v128.load(w, 48),
        v128.load(w, 64),
        v128.load(w, 80),
      ),
    );
  }
}

function joinGroups(data: usize, size: i32, table: usize): void {
  for (let a = data, w = table, end = data + ((<usize>size) << 3); a < end; a += 4 * GROUP, w += 4 * TWIDDLES) {
    inline.always(
      join(
        a,
        GROUP,
        v128.load(w),
        v128.load(w, 16),
        v128.load(w, 32),
        v128.load(w, 48),
        v128.load(w, 64),
        v128.load(w, 80),
      ),
    );
    inline.always(transpose(a));
    inline.always(transpose(a + 16));
  }
}

function split(a: usize, step: usize, r1: v128, i1: v128, r2: v128, i2: v128, r3: v128, i3: v128): void {
  const b = a + step;
  const c = b + step;
  const d = c + step;
  const br = productRe(v128.load(b), v128.load(b, 16), r1, i1);
  const bi = productIm(v128.load(b), v128.load(b, 16), r1, i1);
  const dr = productRe(v128.load(d), v128.load(d, 16), r3, i3);
  const di = productIm(v128.load(d), v128.load(d, 16), r3, i3);
  const cr = productRe(v128.load(c), v128.load(c, 16), r2, i2);
  const ci = productIm(v128.load(c), v128.load(c, 16), r2, i2);
  const ar = v128.load(a);
  const ai = v128.load(a, 16);
  inline.always(
    storeSumAndDifference(a, b, f32x4.add(ar, cr), f32x4.add(ai, ci), f32x4.add(br, dr), f32x4.add(bi, di)),
  );
  inline.always(
    storeSumAndDifference(c, d, f32x4.sub(ar, cr), f32x4.sub(ai, ci), f32x4.sub(di, bi), f32x4.sub(br, dr)),
  );
}

function join(a: usize, step: usize, r1: v128, i1: v128, r2: v128, i2: v128, r3: v128, i3: v128): void {
  const b = a + step;
  const c = b + step;
  const d = c + step;
  const firstRe = f32x4.add(v128.load(a), v128.load(b));
  const firstIm = f32x4.add(v128.load(a, 16), v128.load(b, 16));
  const oddRe = f32x4.sub(v128.load(a), v128.load(b));
  const oddIm = f32x4.sub(v128.load(a, 16), v128.load(b, 16));
  const secondRe = f32x4.add(v128.load(c), v128.load(d));
  const secondIm = f32x4.add(v128.load(c, 16), v128.load(d, 16));
  const turnedRe = f32x4.sub(v128.load(c, 16), v128.load(d, 16));
  const turnedIm = f32x4.sub(v128.load(d), v128.load(c));
  v128.store(a, f32x4.add(firstRe, secondRe));
  v128.store(a, f32x4.add(firstIm, secondIm), 16);
  inline.always(storeUntwisted(c, f32x4.sub(firstRe, secondRe), f32x4.sub(firstIm, secondIm), r2, i2));
  inline.always(storeUntwisted(b, f32x4.add(oddRe, turnedRe), f32x4.add(oddIm, turnedIm), r1, i1));
  inline.always(storeUntwisted(d, f32x4.sub(oddRe, turnedRe), f32x4.sub(oddIm, turnedIm), r3, i3));
}

function storeSumAndDifference(sum: usize, difference: usize, ar: v128, ai: v128, br: v128, bi: v128): void {
  v128.store(sum, f32x4.add(ar, br));
  v128.store(sum, f32x4.add(ai, bi), 16);
  v128.store(difference, f32x4.sub(ar, br));
  v128.store(difference, f32x4.sub(ai, bi), 16);
}

function storeUntwisted(at: usize, re: v128, im: v128, wr: v128, wi: v128): void {
  v128.store(at, conjugateProductRe(re, im, wr, wi));
  v128.store(at, conjugateProductIm(re, im, wr, wi), 16);
}

/** Four vectors, a group apart. */
function transpose(at: usize): void {
  const lowAb = v128.shuffle<f32>(v128.load(at), v128.load(at, 32), 0, 4, 1, 5);
  const highAb = v128.shuffle<f32>(v128.load(at), v128.load(at, 32), 2, 6, 3, 7);
  const lowCd = v128.shuffle<f32>(v128.load(at, 64), v128.load(at, 96), 0, 4, 1, 5);
  const highCd = v128.shuffle<f32>(v128.load(at, 64), v128.load(at, 96), 2, 6, 3, 7);
  v128.store(at, v128.shuffle<f64>(lowAb, lowCd, 0, 2));
  v128.store(at, v128.shuffle<f64>(lowAb, lowCd, 1, 3), 32);
  v128.store(at, v128.shuffle<f64>(highAb, highCd, 0, 2), 64);
  v128.store(at, v128.shuffle<f64>(highAb, highCd, 1, 3), 96);
}
