import { cosineAt, folded, sineAt } from './sine';
import { paddedBytes } from './vector';

/** In the order of `WAVES` in ../lfo.ts. */
enum Wave {
  Sine,
  Triangle,
  Square,
  RampUp,
  RampDown,
  Random,
  Steps,
  Cosine,
  Position,
}

/** A block of phases is followed by a block that counts whole turns. */
const TURNS: usize = 512;
/** The share of a turn that an edge takes. */
const EDGE: f32 = 0.1;
/** The share of a triangle's height that is rounded. */
const CORNER: f32 = 0.0625;
/** Where a ramp turns back, which is short of 1 because its edge takes time. */
const RAMP_CREST: f32 = 0.908067;

/**
 * `state` holds the position, in turns with 40 bits of fraction, and then what one hertz adds to it in a frame.
 * Whole numbers add up alike however the frames are divided into blocks.
 */
export function advancePhases(phases: usize, state: usize, rates: usize, isMoving: bool, frames: i32): void {
  const perHertz = load<f64>(state, 8);
  let position = load<i64>(state);
  let step = <i64>(<f64>load<f32>(rates) * perHertz);
  for (let at: usize = 0, end = (<usize>frames) << 2; at < end; at += 4) {
    if (isMoving) step = <i64>(<f64>load<f32>(rates + at) * perHertz);
    store<i32>(phases + at, <i32>(position >> 8));
    store<i32>(phases + at, <i32>(position >> 40), TURNS);
    position += step;
  }
  store<i64>(state, position);
}

/** Adds `times` an angle in radians, of at most two turns either way. */
export function shiftPhases(target: usize, phases: usize, angles: usize, times: i32, frames: i32): void {
  const perRadian = f32x4.splat(<f32>(0x40000000 / (2 * Math.PI)));
  const factor = i32x4.splat(4 * times);
  for (let at: usize = 0, end = paddedBytes(frames); at < end; at += 16) {
    const shift = i32x4.trunc_sat_f32x4_s(f32x4.mul(v128.load(angles + at), perRadian));
    v128.store(target + at, i32x4.add(v128.load(phases + at), i32x4.mul(shift, factor)));
  }
}

export function shapePhases(target: usize, phases: usize, wave: i32, seed: i32, frames: i32): void {
  const end = paddedBytes(frames);
  if (wave === Wave.Sine) {
    for (let at: usize = 0; at < end; at += 16) v128.store(target + at, sineAt(v128.load(phases + at)));
  } else {
    for (let at: usize = 0; at < end; at += 16) v128.store(target + at, shaped(phases + at, wave, seed));
  }
}

function shaped(from: usize, wave: i32, seed: i32): v128 {
  const phase = v128.load(from);
  if (wave === Wave.Cosine) return cosineAt(phase);
  if (wave === Wave.Triangle) return rounded(folded(phase));
  if (wave === Wave.Square) return eased(scaled(folded(phase), 0.5 / EDGE));
  if (wave === Wave.RampUp) return ramp(phase);
  if (wave === Wave.RampDown) return f32x4.neg(ramp(phase));
  const position = scaled(f32x4.convert_i32x4_s(i32x4.shr_u(phase, 8)), 1.0 / 0x1000000);
  if (wave === Wave.Position) return position;

  const turn = v128.load(from, TURNS);
  const before = hashed(turn, seed);
  const after = hashed(i32x4.add(turn, i32x4.splat(1)), seed);
  const share = eased(f32x4.sub(scaled(position, wave === Wave.Steps ? 2 / EDGE : 2), f32x4.splat(1)));
  return scaled(f32x4.add(f32x4.add(after, before), f32x4.mul(share, f32x4.sub(after, before))), 0.5);
}

function scaled(x: v128, factor: f32): v128 {
  return f32x4.mul(x, f32x4.splat(factor));
}

/** From -1 to 1 with no jump in slope or curvature, and level beyond. */
function eased(x: v128): v128 {
  const held = f32x4.pmax(f32x4.splat(-1), f32x4.pmin(f32x4.splat(1), x));
  const square = f32x4.mul(held, held);
  const bend = f32x4.mul(square, f32x4.sub(scaled(square, 0.375), f32x4.splat(1.25)));
  return f32x4.mul(held, f32x4.add(f32x4.splat(1.875), bend));
}

function withSignOf(x: v128, other: v128): v128 {
  return v128.xor(x, v128.and(other, i32x4.splat(i32.MIN_VALUE)));
}

/** Takes the tips off a triangle, with a quartic that meets its sides in slope and curvature. */
function rounded(triangle: v128): v128 {
  const height = f32x4.abs(triangle);
  const into = f32x4.pmax(f32x4.splat(0), scaled(f32x4.sub(height, f32x4.splat(1 - CORNER)), 1 / CORNER));
  const cut = f32x4.mul(f32x4.mul(f32x4.mul(into, into), into), f32x4.sub(f32x4.splat(4), into));
  return withSignOf(scaled(f32x4.sub(height, scaled(cut, CORNER / 8)), 1 / (1 - 0.375 * CORNER)), triangle);
}

function ramp(phase: v128): v128 {
  const toEdge = f32x4.sub(f32x4.splat(1), f32x4.abs(scaled(f32x4.convert_i32x4_s(phase), 0.5 / 0x40000000)));
  return withSignOf(scaled(f32x4.sub(eased(scaled(toEdge, 1 / EDGE)), toEdge), 1 / RAMP_CREST), phase);
}

/** A value from -1 to 1 for each turn, by the finalizer of MurmurHash3. */
function hashed(turn: v128, seed: i32): v128 {
  // The count has 24 bits. Moved to the top, it wraps without a jump.
  let x = v128.xor(i32x4.shl(turn, 8), i32x4.splat(seed));
  x = i32x4.mul(v128.xor(x, i32x4.shr_u(x, 16)), i32x4.splat(<i32>0x85ebca6b));
  x = i32x4.mul(v128.xor(x, i32x4.shr_u(x, 13)), i32x4.splat(<i32>0xc2b2ae35));
  return scaled(f32x4.convert_i32x4_s(v128.xor(x, i32x4.shr_u(x, 16))), 0.5 / 0x40000000);
}
