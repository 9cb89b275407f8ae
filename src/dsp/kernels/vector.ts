/** Bytes in the vectors that cover `frames` samples. Buffers are padded, so a last partial vector is safe to touch. */
export function paddedBytes(frames: i32): usize {
  return (<usize>((frames + 3) & ~3)) << 2;
}

/** Bytes in the whole vectors within `frames` samples, for kernels that must not see the padding. */
export function wholeBytes(frames: i32): usize {
  return (<usize>(frames & ~3)) << 2;
}

export function laneSum(x: v128): f32 {
  return f32x4.extract_lane(x, 0) + f32x4.extract_lane(x, 1) + f32x4.extract_lane(x, 2) + f32x4.extract_lane(x, 3);
}

export function laneMax(x: v128): f32 {
  return max(
    max(f32x4.extract_lane(x, 0), f32x4.extract_lane(x, 1)),
    max(f32x4.extract_lane(x, 2), f32x4.extract_lane(x, 3)),
  );
}

/** A decaying tail ends in denormals, which are slow on x86. 1e-30 is -600 dBFS. */
export function flushTiny(state: v128): v128 {
  return v128.and(state, f64x2.gt(f64x2.abs(state), f64x2.splat(1e-30)));
}
