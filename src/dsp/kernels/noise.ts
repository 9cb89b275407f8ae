import { paddedBytes } from './vector';

/**
 * Uniform noise within ±`peak[0]`, each value held for 2^holdShift frames. A value is a hash of its frame's number
 * (Wellons's "lowbias32"), so four are made at once, and the stream does not depend on where blocks end.
 */
export function whiteNoise(target: usize, counter: usize, peak: usize, holdShift: i32, frames: i32): void {
  const scale = f32x4.splat(load<f32>(peak) / <f32>2147483648);
  let numbers = i32x4.add(v128.load32_splat(counter), i32x4(0, 1, 2, 3));
  for (let at: usize = 0, end = paddedBytes(frames); at < end; at += 16) {
    let x = i32x4.shr_u(numbers, holdShift);
    x = i32x4.mul(v128.xor(x, i32x4.shr_u(x, 16)), i32x4.splat(0x7feb352d));
    x = i32x4.mul(v128.xor(x, i32x4.shr_u(x, 15)), i32x4.splat(<i32>0x846ca68b));
    x = v128.xor(x, i32x4.shr_u(x, 16));
    v128.store(target + at, f32x4.mul(f32x4.convert_i32x4_s(x), scale));
    numbers = i32x4.add(numbers, i32x4.splat(4));
  }
  store<i32>(counter, load<i32>(counter) + frames);
}

/** Rounds to the levels of a two's-complement word, and clips at its ends. */
export function quantize(samples: usize, bits: i32, frames: i32): void {
  const half = <f32>(1 << (bits - 1));
  const scale = f32x4.splat(half);
  const step = f32x4.splat(1 / half);
  const lowest = f32x4.splat(-half);
  const highest = f32x4.splat(half - 1);
  for (let at: usize = 0, end = paddedBytes(frames); at < end; at += 16) {
    const code = f32x4.nearest(f32x4.mul(v128.load(samples + at), scale));
    v128.store(samples + at, f32x4.mul(f32x4.pmin(highest, f32x4.pmax(lowest, code)), step));
  }
}

/** Adds to each quantized sample the errors of the bits that are set in it, lowest bit first, times `amounts`. */
export function addBitErrors(samples: usize, errors: usize, amounts: usize, bits: i32, frames: i32): void {
  const scale = f32x4.splat(<f32>(1 << (bits - 1)));
  for (let at: usize = 0, end = paddedBytes(frames); at < end; at += 16) {
    const x = v128.load(samples + at);
    const code = i32x4.trunc_sat_f32x4_s(f32x4.mul(x, scale));
    let sum = f32x4.splat(0);
    for (let bit = 0; bit < bits; bit++) {
      const isSet = i32x4.shr_s(i32x4.shl(code, 31 - bit), 31);
      sum = f32x4.add(sum, v128.and(isSet, v128.load32_splat(errors + 4 * bit)));
    }
    v128.store(samples + at, f32x4.add(x, f32x4.mul(sum, v128.load(amounts + at))));
  }
}

/**
 * Holds the samples whose `ages` are not negative, and ignores the others. An age is the share of a frame since the
 * sample was taken. `table` has, for each age, what a band-limited step lacks of its height in the next `taps` frames.
 * `state` is the held level, then a vector's gap, then what earlier steps still lack; it has room for a block more.
 */
export function holdSteps(
  samples: usize,
  ages: usize,
  state: usize,
  table: usize,
  taps: i32,
  phases: i32,
  frames: i32,
): void {
  const rowBytes = (<usize>taps) << 2;
  const end = (<usize>frames) << 2;
  const lacking = state + 16;
  let level = load<f32>(state);
  for (let at: usize = 0; at < end; at += 4) {
    const age = load<f32>(ages + at);
    const next = load<f32>(samples + at);
    if (age >= 0 && next !== level) {
      const phase = min(age, <f32>0.999999) * <f32>phases;
      const row = table + <usize>phase * rowBytes;
      const share = (phase - floor(phase)) * (next - level);
      const below = f32x4.splat(next - level - share);
      const above = f32x4.splat(share);
      for (let k: usize = 0; k < rowBytes; k += 16) {
        const step = f32x4.add(f32x4.mul(below, v128.load(row + k)), f32x4.mul(above, v128.load(row + rowBytes + k)));
        v128.store(lacking + at + k, f32x4.add(v128.load(lacking + at + k), step));
      }
      level = next;
    }
    store<f32>(samples + at, level - load<f32>(lacking + at));
  }
  store<f32>(state, level);
  memory.copy(lacking, lacking + end, rowBytes);
  memory.fill(lacking + rowBytes, 0, end);
}
