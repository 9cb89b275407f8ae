// Polynomials in four lanes. Both are good to 0.0001 dB, and exp2 of 0 is exactly 1.
// Their constants are in memory: V8 would rebuild a literal vector in three steps at every use.

const LOG: usize = memory.data<f32>([0.70710677, 1, 0.59897, 0.96147, 2.8853913]);
const EXP: usize = memory.data<f32>([12582912, 0.001326473, 0.009671513, 0.05550734, 0.24022242, 0.693147, 1]);

/** The base-2 logarithm of positive numbers. Zero and denormals give about -127. */
export function log2(x: v128): v128 {
  // Splits x into 2^exponent times a mantissa between 1/√2 and √2, where the series of atanh converges quickly.
  const exponent = i32x4.shr_s(i32x4.sub(x, v128.load32_splat(LOG)), 23);
  const mantissa = i32x4.sub(x, i32x4.shl(exponent, 23));
  const one = v128.load32_splat(LOG, 4);
  const t = f32x4.div(f32x4.sub(mantissa, one), f32x4.add(mantissa, one));
  const t2 = f32x4.mul(t, t);
  let sum = f32x4.add(v128.load32_splat(LOG, 12), f32x4.mul(t2, v128.load32_splat(LOG, 8)));
  sum = f32x4.add(v128.load32_splat(LOG, 16), f32x4.mul(t2, sum));
  return f32x4.add(f32x4.convert_i32x4_s(exponent), f32x4.mul(t, sum));
}

/** Two to the power of x, for x between -126 and 126. */
export function exp2(x: v128): v128 {
  // Adding 1.5 * 2^23 rounds to a whole number and leaves it in the low bits.
  const magic = v128.load32_splat(EXP);
  const shifted = f32x4.add(x, magic);
  const f = f32x4.sub(x, f32x4.sub(shifted, magic));
  let sum = f32x4.add(v128.load32_splat(EXP, 8), f32x4.mul(f, v128.load32_splat(EXP, 4)));
  sum = f32x4.add(v128.load32_splat(EXP, 12), f32x4.mul(f, sum));
  sum = f32x4.add(v128.load32_splat(EXP, 16), f32x4.mul(f, sum));
  sum = f32x4.add(v128.load32_splat(EXP, 20), f32x4.mul(f, sum));
  sum = f32x4.add(v128.load32_splat(EXP, 24), f32x4.mul(f, sum));
  return i32x4.add(sum, i32x4.shl(shifted, 23));
}
