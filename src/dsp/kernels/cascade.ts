// Second-order sections in series, on a buffer of pairs (see pairs.ts).

import { flushTiny } from './vector';

// A section is seven vectors. With w = x + A1 w1 + A2 w2, its output is B0 x + C1 w1 + C2 w2.
const SECTION_BYTES: usize = 112;
const B0: usize = 0;
const C1: usize = 16;
const C2: usize = 32;
const A1: usize = 48;
const A2: usize = 64;
const W1: usize = 80;
const W2: usize = 96;

/** The newer state comes in last, which keeps the loop's critical path to one multiply and one add. */
function nextState(section: usize, x: v128, w1: v128, w2: v128): v128 {
  return f64x2.add(f64x2.add(x, f64x2.mul(v128.load(section, A2), w2)), f64x2.mul(v128.load(section, A1), w1));
}

function output(section: usize, x: v128, w1: v128, w2: v128): v128 {
  const history = f64x2.add(f64x2.mul(v128.load(section, C1), w1), f64x2.mul(v128.load(section, C2), w2));
  return f64x2.add(f64x2.mul(v128.load(section, B0), x), history);
}

function saveState(section: usize, w1: v128, w2: v128): void {
  v128.store(section, flushTiny(w1), W1);
  v128.store(section, flushTiny(w2), W2);
}

function runOne(pairs: usize, end: usize, section: usize): void {
  let w1 = v128.load(section, W1);
  let w2 = v128.load(section, W2);
  for (let at = pairs; at < end; at += 16) {
    const x = v128.load(at);
    const w = nextState(section, x, w1, w2);
    v128.store(at, output(section, x, w1, w2));
    w2 = w1;
    w1 = w;
  }
  saveState(section, w1, w2);
}

/** One section alone waits on its own feedback; three together fill the processor's pipelines. */
function runThree(pairs: usize, end: usize, a: usize): void {
  const b = a + SECTION_BYTES;
  const c = b + SECTION_BYTES;
  let a1 = v128.load(a, W1);
  let a2 = v128.load(a, W2);
  let b1 = v128.load(b, W1);
  let b2 = v128.load(b, W2);
  let c1 = v128.load(c, W1);
  let c2 = v128.load(c, W2);
  for (let at = pairs; at < end; at += 16) {
    const x = v128.load(at);
    const afterA = output(a, x, a1, a2);
    const nextA = nextState(a, x, a1, a2);
    a2 = a1;
    a1 = nextA;
    const afterB = output(b, afterA, b1, b2);
    const nextB = nextState(b, afterA, b1, b2);
    b2 = b1;
    b1 = nextB;
    v128.store(at, output(c, afterB, c1, c2));
    const nextC = nextState(c, afterB, c1, c2);
    c2 = c1;
    c1 = nextC;
  }
  saveState(a, a1, a2);
  saveState(b, b1, b2);
  saveState(c, c1, c2);
}

export function runSections(pairs: usize, sections: usize, count: i32, frames: i32): void {
  const end = pairs + ((<usize>frames) << 4);
  let section = sections;
  for (; count >= 3; count -= 3, section += 3 * SECTION_BYTES) runThree(pairs, end, section);
  for (; count > 0; count--, section += SECTION_BYTES) runOne(pairs, end, section);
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
    const scale = f64x2.splat(1 / (1 + g * (g + load<f64>(designs, 8))));
    const x = v128.load(at);
    const band = f64x2.mul(scale, f64x2.add(s1, f64x2.mul(f64x2.splat(g), f64x2.sub(x, s2))));
    const low = f64x2.add(s2, f64x2.mul(f64x2.splat(g), band));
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

/** Turns left and right into mid and side, or back: the transform is its own inverse. */
export function swapMidSide(pairs: usize, frames: i32): void {
  const scale = f64x2.splat(Math.SQRT1_2);
  const signs = f64x2(1, -1);
  for (let at = pairs, end = pairs + ((<usize>frames) << 4); at < end; at += 16) {
    const x = v128.load(at);
    v128.store(at, f64x2.mul(scale, f64x2.add(v128.shuffle<f64>(x, x, 1, 0), f64x2.mul(signs, x))));
  }
}
