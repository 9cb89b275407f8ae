import { laneMax, laneSum, paddedBytes, wholeBytes } from './vector';

export function copy(target: usize, source: usize, frames: i32): void {
  for (let at: usize = 0, end = paddedBytes(frames); at < end; at += 16)
    v128.store(target + at, v128.load(source + at));
}

export function add(target: usize, source: usize, frames: i32): void {
  for (let at: usize = 0, end = paddedBytes(frames); at < end; at += 16) {
    v128.store(target + at, f32x4.add(v128.load(target + at), v128.load(source + at)));
  }
}

export function multiply(target: usize, gains: usize, frames: i32): void {
  for (let at: usize = 0, end = paddedBytes(frames); at < end; at += 16) {
    v128.store(target + at, f32x4.mul(v128.load(target + at), v128.load(gains + at)));
  }
}

/** Multiplies by the first of `gains` alone. */
export function scale(target: usize, gains: usize, frames: i32): void {
  const gain = v128.load32_splat(gains);
  for (let at = target, end = target + paddedBytes(frames); at < end; at += 16) {
    v128.store(at, f32x4.mul(v128.load(at), gain));
  }
}

export function invert(target: usize, frames: i32): void {
  for (let at: usize = 0, end = paddedBytes(frames); at < end; at += 16) {
    v128.store(target + at, f32x4.neg(v128.load(target + at)));
  }
}

export function multiplyAdd(target: usize, source: usize, gains: usize, frames: i32): void {
  for (let at: usize = 0, end = paddedBytes(frames); at < end; at += 16) {
    const scaled = f32x4.mul(v128.load(source + at), v128.load(gains + at));
    v128.store(target + at, f32x4.add(v128.load(target + at), scaled));
  }
}

export function multiplySubtract(target: usize, source: usize, gains: usize, frames: i32): void {
  for (let at: usize = 0, end = paddedBytes(frames); at < end; at += 16) {
    const scaled = f32x4.mul(v128.load(source + at), v128.load(gains + at));
    v128.store(target + at, f32x4.sub(v128.load(target + at), scaled));
  }
}

export function sumAndDifference(first: usize, second: usize, frames: i32): void {
  for (let at: usize = 0, end = paddedBytes(frames); at < end; at += 16) {
    const a = v128.load(first + at);
    const b = v128.load(second + at);
    v128.store(first + at, f32x4.add(a, b));
    v128.store(second + at, f32x4.sub(a, b));
  }
}

export function crossfade(target: usize, other: usize, shares: usize, frames: i32): void {
  const one = f32x4.splat(1);
  for (let at: usize = 0, end = paddedBytes(frames); at < end; at += 16) {
    const share = v128.load(shares + at);
    // Two products rather than one difference, so that shares of 0 and 1 give their side exactly.
    const kept = f32x4.mul(v128.load(target + at), f32x4.sub(one, share));
    v128.store(target + at, f32x4.add(kept, f32x4.mul(v128.load(other + at), share)));
  }
}

export function addLevels(totals: usize, source: usize, frames: i32): void {
  let peaks = f32x4.splat(0);
  let squares = f32x4.splat(0);
  let at: usize = 0;
  for (const end = wholeBytes(frames); at < end; at += 16) {
    const x = v128.load(source + at);
    peaks = f32x4.pmax(peaks, f32x4.abs(x));
    squares = f32x4.add(squares, f32x4.mul(x, x));
  }
  let peak = laneMax(peaks);
  let energy = laneSum(squares);
  for (const end = (<usize>frames) << 2; at < end; at += 4) {
    const x = load<f32>(source + at);
    peak = max(peak, abs(x));
    energy += x * x;
  }
  store<f64>(totals, max(load<f64>(totals), <f64>peak));
  store<f64>(totals, load<f64>(totals, 8) + <f64>energy, 8);
}

/** A sum is finite only if all its terms are. Buffers are padded to 16 samples. */
function hasFiniteSum(source: usize, frames: i32): bool {
  let sum = f32x4.splat(0);
  for (let at = source, end = source + paddedBytes(frames); at < end; at += 64) {
    const first = f32x4.add(v128.load(at), v128.load(at, 16));
    sum = f32x4.add(sum, f32x4.add(first, f32x4.add(v128.load(at, 32), v128.load(at, 48))));
  }
  return abs(laneSum(sum)) <= f32.MAX_VALUE;
}

export function silenceNonFinite(target: usize, frames: i32): bool {
  if (hasFiniteSum(target, frames)) return false;
  const largest = f32x4.splat(f32.MAX_VALUE);
  let allFinite = i32x4.splat(-1);
  let remaining = i32x4.sub(i32x4.splat(frames), i32x4(0, 1, 2, 3));
  for (let at: usize = 0, end = paddedBytes(frames); at < end; at += 16) {
    const x = v128.load(target + at);
    const finite = f32x4.le(f32x4.abs(x), largest);
    v128.store(target + at, v128.and(x, finite));
    allFinite = v128.and(allFinite, v128.or(finite, i32x4.le_s(remaining, i32x4.splat(0))));
    remaining = i32x4.sub(remaining, i32x4.splat(4));
  }
  return !i32x4.all_true(allFinite);
}
