// A phase is a 32-bit integer in which 2^32 is a turn, so it wraps by itself and is equally exact all the way round.

const SINE: usize = memory.data<f32>([0.0001508206, -0.0046722279, 0.0796884805, -0.6459633599, 1.57079629]);
const QUARTER_TURN: usize = memory.data<i32>([0x40000000]);
const PER_QUARTER_TURN: usize = memory.data<f32>([9.313225746154785e-10]);

/** The sine of x quarter turns, for x from -1 to 1. It is as exact as single precision. */
export function quarterSine(x: v128): v128 {
  const square = f32x4.mul(x, x);
  let sum = f32x4.add(v128.load32_splat(SINE, 4), f32x4.mul(square, v128.load32_splat(SINE)));
  sum = f32x4.add(v128.load32_splat(SINE, 8), f32x4.mul(square, sum));
  sum = f32x4.add(v128.load32_splat(SINE, 12), f32x4.mul(square, sum));
  return f32x4.mul(x, f32x4.add(v128.load32_splat(SINE, 16), f32x4.mul(square, sum)));
}

/** A triangle from -1 to 1 that has its crests where the sine has them. */
export function folded(phase: v128): v128 {
  const quarter = v128.load32_splat(QUARTER_TURN);
  const height = i32x4.sub(quarter, i32x4.abs(i32x4.sub(phase, quarter)));
  return f32x4.mul(f32x4.convert_i32x4_s(height), v128.load32_splat(PER_QUARTER_TURN));
}

export function sineAt(phase: v128): v128 {
  return quarterSine(folded(phase));
}

export function cosineAt(phase: v128): v128 {
  return sineAt(i32x4.add(phase, v128.load32_splat(QUARTER_TURN)));
}
