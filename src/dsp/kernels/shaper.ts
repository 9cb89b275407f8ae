// Waveshapers. They work in place on at least one sample. A setting in the plural has a value for every sample.
// Their loops test at the end, because only then does V8 build the constant vectors once rather than on every pass.

import { paddedBytes } from './vector';

export * from './dc-blocker';
export * from './half-band';

// In the order of `CURVES` in ../waveshaper.ts.
const SMOOTH = 0;
const TUBE = 1;
const GENTLE = 2;
const FIRM = 3;
/** A limit that cannot be heard, and keeps powers finite. */
const LONG_FLAT: f32 = 1e6;
/** Where the approximation of tanh reaches 1. */
const TANH_REACH: f32 = 4.97;

/**
 * Gives `scale * curve(drive * x + bias) + offset`. `settings` holds those four, in the order that they act.
 * In one loop, the chain of dependent steps would be too long for the processor to overlap.
 */
export function saturate(samples: usize, curve: i32, settings: usize, count: i32): void {
  const end = samples + paddedBytes(count);
  const drive = v128.load32_splat(settings);
  const bias = v128.load32_splat(settings, 4);
  const limit = f32x4.splat(curve <= TUBE ? TANH_REACH : LONG_FLAT);
  let at = samples;
  do {
    v128.store(at, within(scaled(v128.load(at), drive, bias), limit));
    at += 16;
  } while (at < end);

  const scale = v128.load32_splat(settings, 8);
  const offset = v128.load32_splat(settings, 12);
  at = samples;
  if (curve === SMOOTH) {
    do {
      v128.store(at, scaled(inline.always(tanh(v128.load(at))), scale, offset));
      at += 16;
    } while (at < end);
  } else if (curve === TUBE) {
    do {
      const x = inline.always(tanh(v128.load(at)));
      v128.store(at, scaled(f32x4.mul(x, horner(x, f32x4.splat(-0.25), 1)), scale, offset));
      at += 16;
    } while (at < end);
  } else if (curve === GENTLE) {
    do {
      const x = v128.load(at);
      v128.store(at, scaled(f32x4.div(x, f32x4.sqrt(horner(x, x, 1))), scale, offset));
      at += 16;
    } while (at < end);
  } else if (curve === FIRM) {
    do {
      const x = v128.load(at);
      const square = f32x4.mul(x, x);
      v128.store(at, scaled(f32x4.div(x, f32x4.sqrt(f32x4.sqrt(horner(square, square, 1)))), scale, offset));
      at += 16;
    } while (at < end);
  } else {
    do {
      v128.store(at, scaled(sine(v128.load(at)), scale, offset));
      at += 16;
    } while (at < end);
  }
}

function scaled(x: v128, factor: v128, offset: v128): v128 {
  return f32x4.add(f32x4.mul(x, factor), offset);
}

function within(x: v128, limit: v128): v128 {
  return f32x4.pmax(f32x4.neg(limit), f32x4.pmin(limit, x));
}

/** One step of Horner's rule. */
function horner(sum: v128, x: v128, coefficient: f32): v128 {
  return f32x4.add(f32x4.mul(sum, x), f32x4.splat(coefficient));
}

/** The [7/6] Padé approximant. It is within 1e-4 at `TANH_REACH`, and 1e-6 up to 3. */
function tanh(x: v128): v128 {
  const square = f32x4.mul(x, x);
  const fourth = f32x4.mul(square, square);
  const above = scaled(f32x4.add(square, f32x4.splat(378)), fourth, horner(f32x4.splat(17325), square, 135135));
  const below = scaled(horner(f32x4.splat(28), square, 3150), fourth, horner(f32x4.splat(62370), square, 135135));
  return f32x4.div(f32x4.mul(x, above), below);
}

/** Taylor's series to the 11th power, after folding into a quarter turn either way. */
function sine(angle: v128): v128 {
  const pi = f32x4.splat(<f32>Math.PI);
  const turns = f32x4.mul(angle, f32x4.splat(<f32>(0.5 / Math.PI)));
  const wrapped = f32x4.mul(f32x4.sub(turns, f32x4.nearest(turns)), f32x4.add(pi, pi));
  const x = f32x4.pmax(f32x4.pmin(wrapped, f32x4.sub(pi, wrapped)), f32x4.sub(f32x4.neg(pi), wrapped));
  const square = f32x4.mul(x, x);
  const high = horner(horner(f32x4.splat(-2.5052108e-8), square, 2.7557319e-6), square, -1.984127e-4);
  return f32x4.mul(x, horner(horner(horner(high, square, 8.333333e-3), square, -0.16666667), square, 1));
}

/** Gives `x * (second * u + third * u² + fourth * u³ + fifth * u⁴)`, where `u` is `drive * x` and `|x| <= limit`. */
export function raisePowers(
  samples: usize,
  drives: usize,
  seconds: usize,
  thirds: usize,
  fourths: usize,
  fifths: usize,
  limit: f32,
  count: i32,
): void {
  const limits = f32x4.splat(limit);
  const end = paddedBytes(count);
  let at: usize = 0;
  do {
    const x = within(v128.load(samples + at), limits);
    const u = f32x4.mul(x, v128.load(drives + at));
    let sum = f32x4.mul(u, v128.load(fifths + at));
    sum = f32x4.mul(u, f32x4.add(sum, v128.load(fourths + at)));
    sum = f32x4.mul(u, f32x4.add(sum, v128.load(thirds + at)));
    sum = f32x4.mul(u, f32x4.add(sum, v128.load(seconds + at)));
    v128.store(samples + at, f32x4.mul(x, sum));
    at += 16;
  } while (at < end);
}

/**
 * Multiplies by `drive`, then goes on with slope `above` beyond the level and with slope `below` beyond its negative.
 * It lags by one sample. `state` is one vector.
 */
export function bend(
  samples: usize,
  state: usize,
  drives: usize,
  levels: usize,
  above: f32,
  below: f32,
  count: i32,
): void {
  const upperTurn = f32x4.splat(above - 1);
  const lowerTurn = f32x4.splat(1 - below);
  let previous = v128.load(state);
  const lastAt = (<usize>(count - 1)) << 2;
  const last = load<f32>(samples + lastAt) * load<f32>(drives + lastAt);
  const beforeLast =
    count > 1 ? load<f32>(samples + lastAt - 4) * load<f32>(drives + lastAt - 4) : load<f32>(state, 12);
  store<f32>(state, beforeLast, 8);
  store<f32>(state, last, 12);

  const end = paddedBytes(count);
  let at: usize = 0;
  do {
    const after = f32x4.mul(v128.load(samples + at), v128.load(drives + at));
    const before = v128.shuffle<f32>(previous, after, 2, 3, 4, 5);
    let x = v128.shuffle<f32>(previous, after, 3, 4, 5, 6);
    const top = v128.load(levels + at);
    previous = after;
    // Most music stays under the level most of the time.
    const peak = f32x4.pmax(f32x4.abs(x), f32x4.pmax(f32x4.abs(before), f32x4.abs(after)));
    if (v128.any_true(f32x4.gt(peak, top))) {
      const bottom = f32x4.neg(top);
      const over = inline.always(excess(f32x4.sub(before, top), f32x4.sub(x, top), f32x4.sub(after, top)));
      const under = inline.always(excess(f32x4.sub(bottom, before), f32x4.sub(bottom, x), f32x4.sub(bottom, after)));
      x = scaled(over, upperTurn, scaled(under, lowerTurn, x));
    }
    v128.store(samples + at, x);
    at += 16;
  } while (at < end);
}

/** The positive part of `x`, with its corner band-limited. */
function excess(before: v128, x: v128, after: v128): v128 {
  const rounding = f32x4.mul(
    f32x4.splat(<f32>(1.0 / 6)),
    f32x4.add(inline.always(corner(x, before)), inline.always(corner(x, after))),
  );
  return f32x4.add(f32x4.pmax(x, f32x4.splat(0)), rounding);
}

/**
 * Where the line to a neighbour crosses zero, six times the two-point polyBLAMP residual. That is what second-order
 * antiderivative anti-aliasing does to a corner, without its dulling of everything else.
 */
function corner(x: v128, neighbour: v128): v128 {
  const zero = f32x4.splat(0);
  const crosses = v128.xor(f32x4.gt(x, zero), f32x4.gt(neighbour, zero));
  const share = f32x4.div(neighbour, f32x4.sub(neighbour, x));
  return v128.and(crosses, f32x4.mul(f32x4.abs(neighbour), f32x4.mul(share, share)));
}
