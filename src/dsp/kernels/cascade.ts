// Second-order sections in series, on a buffer of pairs (see pairs.ts).

import { flushTiny } from './vector';

// A section is seven vectors and a flag. With w = x + A1 w1 + A2 w2, its output is B0 x + C1 w1 + C2 w2.
const SECTION_BYTES: usize = 128;
const B0: usize = 0;
const C1: usize = 16;
const C2: usize = 32;
const A1: usize = 48;
const A2: usize = 64;
const W1: usize = 80;
const W2: usize = 96;
const IS_SKIPPED: usize = 112;

/** The newer state comes in last, which keeps the loop's critical path to one multiply and one add. */
function nextState(x: v128, a1: v128, w1: v128, a2: v128, w2: v128): v128 {
  return f64x2.add(f64x2.add(x, f64x2.mul(a2, w2)), f64x2.mul(a1, w1));
}

function output(b0: v128, x: v128, c1: v128, w1: v128, c2: v128, w2: v128): v128 {
  return f64x2.add(f64x2.mul(b0, x), f64x2.add(f64x2.mul(c1, w1), f64x2.mul(c2, w2)));
}

function runOne(pairs: usize, end: usize, section: usize): void {
  const b0 = v128.load(section, B0);
  const c1 = v128.load(section, C1);
  const c2 = v128.load(section, C2);
  const a1 = v128.load(section, A1);
  const a2 = v128.load(section, A2);
  let w1 = v128.load(section, W1);
  let w2 = v128.load(section, W2);
  for (let at = pairs; at < end; at += 16) {
    const x = v128.load(at);
    const w = nextState(x, a1, w1, a2, w2);
    v128.store(at, output(b0, x, c1, w1, c2, w2));
    w2 = w1;
    w1 = w;
  }
  v128.store(section, w1, W1);
  v128.store(section, w2, W2);
}

/** One section alone waits on its own feedback. In short runs, the processor overlaps each with those that follow. */
function runFourFrames(at: usize, sections: usize, end: usize): void {
  let x0 = v128.load(at);
  let x1 = v128.load(at, 16);
  let x2 = v128.load(at, 32);
  let x3 = v128.load(at, 48);
  for (let section = sections; section < end; section += SECTION_BYTES) {
    if (load<i64>(section, IS_SKIPPED)) continue;
    const a1 = v128.load(section, A1);
    const a2 = v128.load(section, A2);
    const older = v128.load(section, W2);
    const old = v128.load(section, W1);
    const b0 = v128.load(section, B0);
    const c1 = v128.load(section, C1);
    const c2 = v128.load(section, C2);
    const w0 = nextState(x0, a1, old, a2, older);
    x0 = output(b0, x0, c1, old, c2, older);
    const w1 = nextState(x1, a1, w0, a2, old);
    x1 = output(b0, x1, c1, w0, c2, old);
    const w2 = nextState(x2, a1, w1, a2, w0);
    x2 = output(b0, x2, c1, w1, c2, w0);
    v128.store(section, nextState(x3, a1, w2, a2, w1), W1);
    v128.store(section, w2, W2);
    x3 = output(b0, x3, c1, w2, c2, w1);
  }
  v128.store(at, x0);
  v128.store(at, x1, 16);
  v128.store(at, x2, 32);
  v128.store(at, x3, 48);
}

export function runSections(pairs: usize, sections: usize, count: i32, frames: i32): void {
  if (count === 0) return;
  const last = sections + <usize>count * SECTION_BYTES;
  const end = pairs + ((<usize>frames) << 4);
  let at = pairs;
  for (; at + 64 <= end; at += 64) runFourFrames(at, sections, last);
  for (let section = sections; section < last; section += SECTION_BYTES) {
    if (load<i64>(section, IS_SKIPPED)) continue;
    runOne(at, end, section);
    v128.store(section, flushTiny(v128.load(section, W1)), W1);
    v128.store(section, flushTiny(v128.load(section, W2)), W2);
  }
}

/**
 * Runs one section as a state-variable filter whose design changes with every frame. `designs` holds g, k and the
 * shares of input, band pass and low pass for each frame; `state` holds the two integrators.
 * A lane whose entry in `lanes` is 0 passes unchanged.
 */
export function glideSection(pairs: usize, state: usize, designs: usize, lanes: usize, frames: i32): void {
  const active = f64x2.ne(v128.load(lanes), f64x2.splat(0));
  let s1 = v128.load(state);
  let s2 = v128.load(state, 16);
  for (let at = pairs, end = pairs + ((<usize>frames) << 4); at < end; at += 16, designs += 40) {
    const g = load<f64>(designs);
    const scale = 1 / (1 + g * (g + load<f64>(designs, 8)));
    const x = v128.load(at);
    // Both outputs come straight from the states, so that neither waits for the other.
    const gap = f64x2.sub(x, s2);
    const cross = f64x2.splat(g * scale);
    const band = f64x2.add(f64x2.mul(f64x2.splat(scale), s1), f64x2.mul(cross, gap));
    const low = f64x2.add(f64x2.add(s2, f64x2.mul(cross, s1)), f64x2.mul(f64x2.splat(g * g * scale), gap));
    s1 = f64x2.sub(f64x2.add(band, band), s1);
    s2 = f64x2.sub(f64x2.add(low, low), s2);
    const filtered = f64x2.add(
      f64x2.mul(v128.load64_splat(designs, 24), band),
      f64x2.mul(v128.load64_splat(designs, 32), low),
    );
    v128.store(at, v128.bitselect(f64x2.add(f64x2.mul(v128.load64_splat(designs, 16), x), filtered), x, active));
  }
  v128.store(state, flushTiny(s1));
  v128.store(state, flushTiny(s2), 16);
}

/**
 * Writes the designs that `glideSection` takes, for a bell (`shelf` 0), a low shelf (-1) or a high shelf (1) whose gain
 * alone moves. `flat` is its design at a gain of 1. The formulas are those of filter-design.ts in the folder above.
 */
export function designForGains(designs: usize, gains: usize, shelf: i32, flat: usize, frames: i32): void {
  const zero = f64x2.splat(0);
  const one = f64x2.splat(1);
  const g = v128.load64_splat(flat);
  const k = v128.load64_splat(flat, 8);
  for (let at = gains, end = gains + ((<usize>frames) << 2); at < end; at += 8, designs += 80) {
    const gain = f64x2.promote_low_f32x4(v128.load64_zero(at));
    const a = f64x2.sqrt(gain);
    if (shelf === 0) {
      const width = f64x2.div(k, a);
      inline.always(storeTwoDesigns(designs, g, width, one, f64x2.mul(width, f64x2.sub(gain, one)), zero));
    } else if (shelf < 0) {
      const band = f64x2.mul(k, f64x2.sub(a, one));
      inline.always(storeTwoDesigns(designs, f64x2.div(g, f64x2.sqrt(a)), k, one, band, f64x2.sub(gain, one)));
    } else {
      const band = f64x2.mul(f64x2.mul(k, f64x2.sub(one, a)), a);
      inline.always(storeTwoDesigns(designs, f64x2.mul(g, f64x2.sqrt(a)), k, gain, band, f64x2.sub(one, gain)));
    }
  }
}

function storeTwoDesigns(at: usize, g: v128, k: v128, input: v128, band: v128, low: v128): void {
  v128.store(at, v128.shuffle<f64>(g, k, 0, 2));
  v128.store(at, v128.shuffle<f64>(input, band, 0, 2), 16);
  v128.store(at, v128.shuffle<f64>(low, g, 0, 3), 32);
  v128.store(at, v128.shuffle<f64>(k, input, 1, 3), 48);
  v128.store(at, v128.shuffle<f64>(band, low, 1, 3), 64);
}

/** Turns left and right into mid and side, or back: the transform is its own inverse. */
export function swapMidSide(pairs: usize, frames: i32): void {
  const scale = f64x2.splat(Math.SQRT1_2);
  const signs = f64x2(1, -1);
  for (let at = pairs, end = pairs + ((<usize>frames) << 4); at < end; at += 16) {
    const x = v128.load(at);
    v128.store(at, f64x2.mul(scale, f64x2.add(v128.shuffle<f64>(x, x, 1, 0), f64x2.mul(signs, x))));
  }
}
