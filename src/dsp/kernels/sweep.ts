// Filters whose frequency is given for every frame, and the arithmetic that leads up to it.

import { exp2 } from './log-exp';
import { loadPair, storePair } from './pairs';
import { quarterSine } from './sine';
import { flushTiny, paddedBytes } from './vector';

const BLOCK_BYTES: usize = 512;

export function multiplyByOctaves(target: usize, values: usize, octaves: usize, frames: i32): void {
  for (let at: usize = 0, end = paddedBytes(frames); at < end; at += 16) {
    v128.store(target + at, f32x4.mul(v128.load(values + at), exp2(v128.load(octaves + at))));
  }
}

/** tan(π hz / sampleRate), with the frequency kept below 0.45 of the sample rate. */
export function warpFrequencies(target: usize, hertz: usize, sampleRate: f32, frames: i32): void {
  const perHertz = f32x4.splat(2 / sampleRate);
  const highest = f32x4.splat(0.9);
  const one = f32x4.splat(1);
  for (let at: usize = 0, end = paddedBytes(frames); at < end; at += 16) {
    const angle = f32x4.pmin(highest, f32x4.mul(v128.load(hertz + at), perHertz));
    v128.store(target + at, f32x4.div(quarterSine(angle), quarterSine(f32x4.sub(one, angle))));
  }
}

/**
 * A trapezoidal state-variable filter on two channels. `warped` is a block for each, and `output` is 0 for the low
 * pass, 1 for the band pass and 2 for the high pass.
 */
export function sweepPair(
  left: usize,
  right: usize,
  warped: usize,
  qs: usize,
  state: usize,
  output: i32,
  frames: i32,
): void {
  const one = f64x2.splat(1);
  let first = v128.load(state);
  let second = v128.load(state, 16);
  for (let at: usize = 0, end = (<usize>frames) << 2; at < end; at += 4) {
    const g = loadPair(warped + at, warped + BLOCK_BYTES + at);
    const damping = f64x2.add(g, f64x2.splat(1 / <f64>load<f32>(qs + at)));
    const scale = f64x2.div(one, f64x2.add(one, f64x2.mul(g, damping)));
    const drive = f64x2.sub(f64x2.sub(loadPair(left + at, right + at), second), f64x2.mul(damping, first));
    const high = f64x2.mul(drive, scale);
    const bandStep = f64x2.mul(drive, f64x2.mul(g, scale));
    const band = f64x2.add(first, bandStep);
    const lowStep = f64x2.mul(g, band);
    const low = f64x2.add(second, lowStep);
    first = f64x2.add(band, bandStep);
    second = f64x2.add(low, lowStep);
    storePair(left + at, right + at, output === 0 ? low : output === 1 ? band : high);
  }
  v128.store(state, flushTiny(first));
  v128.store(state, flushTiny(second), 16);
}

/** Turns warped frequencies into the sines of a lattice all-pass, and writes its cosines two blocks on. */
export function latticeAngles(warped: usize, frames: i32): void {
  const one = f32x4.splat(1);
  for (let at = warped, end = warped + paddedBytes(frames); at < end; at += 16) {
    const g = v128.load(at);
    const scale = f32x4.div(one, f32x4.add(g, one));
    v128.store(at, f32x4.mul(f32x4.sub(g, one), scale));
    v128.store(at, f32x4.mul(f32x4.sqrt(g), f32x4.add(scale, scale)), 2 * BLOCK_BYTES);
  }
}

/**
 * Chains of first-order all-passes on two channels, side by side in one feedback loop. Each chain has six blocks in
 * `controls`: sines, cosines and weights, each for left and right. `loop` is a ring of eight past outputs.
 */
export function allPassPair(
  left: usize,
  right: usize,
  controls: usize,
  feedbacks: usize,
  state: usize,
  chains: i32,
  stages: i32,
  loop: usize,
  loopFrames: i32,
  position: i32,
  frames: i32,
): void {
  const chainBytes = (<usize>stages) << 4;
  const stateEnd = state + chainBytes * chains;
  for (let i = 0; i < frames; i++) {
    const at = (<usize>i) << 2;
    const returning = v128.load(loop + (((position + i - loopFrames) & 7) << 4));
    const feedback = f64x2.promote_low_f32x4(v128.load32_splat(feedbacks + at));
    const input = f64x2.add(loadPair(left + at, right + at), f64x2.mul(feedback, returning));
    let sum = f64x2.splat(0);
    for (let cell = state, control = controls + at; cell < stateEnd; control += 6 * BLOCK_BYTES) {
      const sine = loadPair(control, control + BLOCK_BYTES);
      const cosine = loadPair(control + 2 * BLOCK_BYTES, control + 3 * BLOCK_BYTES);
      const sineSquared = f64x2.mul(sine, sine);
      let x = input;
      // Two stages at a time, so that the loop waits for one product and one sum in place of two.
      for (const end = cell + chainBytes; cell < end; cell += 32) {
        const first = v128.load(cell);
        const second = v128.load(cell, 16);
        const held = f64x2.mul(cosine, first);
        const between = f64x2.add(f64x2.mul(sine, x), held);
        v128.store(cell, f64x2.sub(f64x2.mul(cosine, x), f64x2.mul(sine, first)));
        v128.store(cell, f64x2.sub(f64x2.mul(cosine, between), f64x2.mul(sine, second)), 16);
        x = f64x2.add(f64x2.mul(sineSquared, x), f64x2.add(f64x2.mul(sine, held), f64x2.mul(cosine, second)));
      }
      if (chains === 1) sum = x;
      else sum = f64x2.add(sum, f64x2.mul(x, loadPair(control + 4 * BLOCK_BYTES, control + 5 * BLOCK_BYTES)));
    }
    v128.store(loop + (((position + i) & 7) << 4), sum);
    storePair(left + at, right + at, sum);
  }
  flushAll(state, stateEnd);
  flushAll(loop, loop + 128);
}

/**
 * Two chains of all-passes in z², one in each lane, of which the second gets its input a frame late. `state` holds the
 * last input, and then the two last values at each point of the chains.
 */
export function splitQuadrature(
  samples: usize,
  quadrature: usize,
  coefficients: usize,
  state: usize,
  sections: i32,
  frames: i32,
): void {
  const sectionBytes = (<usize>sections) << 4;
  let newer = state + 16;
  let older = newer + sectionBytes + 16;
  if (load<i32>(state, 4) !== 0) {
    older = newer;
    newer += sectionBytes + 16;
  }
  for (let at: usize = 0, end = (<usize>frames) << 2; at < end; at += 4) {
    let x = loadPair(samples + at, state);
    store<f32>(state, load<f32>(samples + at));
    let before = v128.load(older);
    for (let k: usize = 0; k < sectionBytes; k += 16) {
      const after = v128.load(older + k, 16);
      v128.store(older + k, x);
      x = f64x2.sub(f64x2.mul(v128.load(coefficients + k), f64x2.add(x, after)), before);
      before = after;
    }
    v128.store(older + sectionBytes, x);
    storePair(samples + at, quadrature + at, x);
    const written = older;
    older = newer;
    newer = written;
  }
  store<i32>(state, <i32>(newer > older), 4);
  flushAll(state + 16, state + 48 + 2 * sectionBytes);
}

function flushAll(start: usize, end: usize): void {
  for (let at = start; at < end; at += 16) v128.store(at, flushTiny(v128.load(at)));
}
