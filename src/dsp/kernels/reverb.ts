// A feedback delay network of 16 lines, worked in chunks that are shorter than every delay in it, so that four frames
// of a line fit one vector. reverb-network.ts has the same layouts.

export * from './tuned-comb';

/** A row holds one chunk of one signal. */
const ROW: usize = 576;

// A ring is five integers, all in bytes. Its length is a whole number of chunks, and its first chunk is repeated after
// its end, so that neither a write nor a read wraps.
const RING: usize = 20;
const START: usize = 0;
const LENGTH: usize = 4;
const POSITION: usize = 8;
const DELAY: usize = 12;
const TAP: usize = 16;

// A design is six rows, each with a number for every line.
const GAIN: usize = 0;
const BASS_POLE: usize = 64;
const BASS_SHARE: usize = 128;
const TREBLE_POLE: usize = 192;
const TREBLE_SHARE: usize = 256;
const TAP_WEIGHT: usize = 320;

/** This offset on the input keeps a dying tail out of the denormals, which are slow. It is -440 dBFS. */
const OFFSET: f32 = 1e-22;
/** Above all that the offset can build up to, so that the output still ends in true silence. */
const SILENCE: f32 = 1e-18;

function head(ring: usize): usize {
  return load<u32>(ring, START) + load<u32>(ring, POSITION);
}

function behind(ring: usize, bytes: i32): usize {
  const at = load<i32>(ring, POSITION) - bytes;
  return load<i32>(ring, START) + at + (load<i32>(ring, LENGTH) & (at >> 31));
}

function advance(ring: usize, frames: i32): void {
  const position = load<i32>(ring, POSITION);
  const length = load<i32>(ring, LENGTH);
  if (position === 0) memory.copy(head(ring) + length, head(ring), 4 * frames);
  const next = position + 4 * frames;
  store<i32>(ring, next === length ? 0 : next, POSITION);
}

function plusProduct(sum: v128, a: v128, b: v128): v128 {
  return f32x4.add(sum, f32x4.mul(a, b));
}

/** The first value of a straight line over `frames` frames, for each of four frames. */
function lineStart(from: f32, to: f32, frames: i32): v128 {
  return plusProduct(f32x4.splat(from), f32x4(1, 2, 3, 4), f32x4.splat((to - from) / <f32>frames));
}

function lineStep(from: f32, to: f32, frames: i32): v128 {
  return f32x4.splat((4 * (to - from)) / <f32>frames);
}

/** Scales two rows by a gain that moves between the first two `settings`. */
function scaleInputs(rows: usize, settings: usize, frames: i32): void {
  const offset = f32x4.splat(OFFSET);
  const step = lineStep(load<f32>(settings), load<f32>(settings, 4), frames);
  let gain = lineStart(load<f32>(settings), load<f32>(settings, 4), frames);
  for (let at = rows, end = rows + 4 * frames; at < end; at += 16) {
    v128.store(at, plusProduct(offset, gain, v128.load(at)));
    v128.store(at, plusProduct(offset, gain, v128.load(at, ROW)), ROW);
    gain = f32x4.add(gain, step);
  }
}

/** Runs two rows through an all-pass each. */
function allPassPair(rows: usize, left: usize, share: v128, frames: i32): void {
  const right = left + RING;
  const leftPast = behind(left, load<i32>(left, DELAY));
  const rightPast = behind(right, load<i32>(right, DELAY));
  const leftHead = head(left);
  const rightHead = head(right);
  for (let at: usize = 0, end = (<usize>frames) << 2; at < end; at += 16) {
    const leftDelayed = v128.load(leftPast + at);
    const rightDelayed = v128.load(rightPast + at);
    const leftFed = plusProduct(v128.load(rows + at), share, leftDelayed);
    const rightFed = plusProduct(v128.load(rows + at, ROW), share, rightDelayed);
    v128.store(leftHead + at, leftFed);
    v128.store(rightHead + at, rightFed);
    v128.store(rows + at, f32x4.sub(leftDelayed, f32x4.mul(share, leftFed)));
    v128.store(rows + at, f32x4.sub(rightDelayed, f32x4.mul(share, rightFed)), ROW);
  }
  advance(left, frames);
  advance(right, frames);
}

/**
 * Scales the two input rows, and smears them with all-passes whose feedback is the third of the `settings`. These may
 * be shorter than a chunk, so they work in pieces. Their rings are left and right by turns.
 */
export function diffuseRows(rows: usize, rings: usize, stages: i32, settings: usize, piece: i32, frames: i32): void {
  scaleInputs(rows, settings, frames);
  for (let done = 0; done < frames; done += piece) {
    let share = v128.load32_splat(settings, 8);
    for (let stage = 0; stage < stages; stage++) {
      allPassPair(rows + 4 * done, rings + 2 * RING * stage, share, piece);
      // With alternating signs, the stages do not all hold the bass back.
      share = f32x4.neg(share);
    }
  }
}

function lowHalves(a: v128, b: v128): v128 {
  return v128.shuffle<f32>(a, b, 0, 4, 1, 5);
}

function highHalves(a: v128, b: v128): v128 {
  return v128.shuffle<f32>(a, b, 2, 6, 3, 7);
}

/** Reads the ends of four lines, shelves their bass and treble, and mixes them into four rows. */
function dampFour(rows: usize, rings: usize, design: usize, state: usize, frames: i32): void {
  const first = behind(rings, load<i32>(rings, DELAY));
  const second = behind(rings + RING, load<i32>(rings + RING, DELAY));
  const third = behind(rings + 2 * RING, load<i32>(rings + 2 * RING, DELAY));
  const fourth = behind(rings + 3 * RING, load<i32>(rings + 3 * RING, DELAY));
  const gain = v128.load(design, GAIN);
  const bassPole = v128.load(design, BASS_POLE);
  const bassShare = v128.load(design, BASS_SHARE);
  const treblePole = v128.load(design, TREBLE_POLE);
  const trebleShare = v128.load(design, TREBLE_SHARE);
  let bass = v128.load(state);
  let treble = v128.load(state, 64);
  for (let at: usize = 0, end = (<usize>frames) << 2; at < end; at += 16) {
    // The filters need the lines side by side, so each square of samples is transposed, and transposed back.
    let a = v128.load(first + at);
    let b = v128.load(second + at);
    let c = v128.load(third + at);
    let d = v128.load(fourth + at);
    let p = lowHalves(a, c);
    let q = lowHalves(b, d);
    let r = highHalves(a, c);
    let s = highHalves(b, d);

    let x = f32x4.mul(gain, lowHalves(p, q));
    let y = plusProduct(x, bassShare, bass);
    bass = plusProduct(x, bassPole, bass);
    a = plusProduct(y, trebleShare, treble);
    treble = plusProduct(y, treblePole, treble);

    x = f32x4.mul(gain, highHalves(p, q));
    y = plusProduct(x, bassShare, bass);
    bass = plusProduct(x, bassPole, bass);
    b = plusProduct(y, trebleShare, treble);
    treble = plusProduct(y, treblePole, treble);

    x = f32x4.mul(gain, lowHalves(r, s));
    y = plusProduct(x, bassShare, bass);
    bass = plusProduct(x, bassPole, bass);
    c = plusProduct(y, trebleShare, treble);
    treble = plusProduct(y, treblePole, treble);

    x = f32x4.mul(gain, highHalves(r, s));
    y = plusProduct(x, bassShare, bass);
    bass = plusProduct(x, bassPole, bass);
    d = plusProduct(y, trebleShare, treble);
    treble = plusProduct(y, treblePole, treble);

    p = lowHalves(a, c);
    q = lowHalves(b, d);
    r = highHalves(a, c);
    s = highHalves(b, d);
    a = lowHalves(p, q);
    b = highHalves(p, q);
    c = lowHalves(r, s);
    d = highHalves(r, s);
    p = f32x4.add(a, b);
    q = f32x4.sub(a, b);
    r = f32x4.add(c, d);
    s = f32x4.sub(c, d);
    v128.store(rows + at, f32x4.add(p, r));
    v128.store(rows + at, f32x4.add(q, s), ROW);
    v128.store(rows + at, f32x4.sub(p, r), 2 * ROW);
    v128.store(rows + at, f32x4.sub(q, s), 3 * ROW);
  }
  v128.store(state, bass);
  v128.store(state, treble, 64);
}

/** Weighs the taps of every second line, four of them, into a row. The second call adds to the first. */
function tapFour(row: usize, rings: usize, design: usize, isSecond: bool, frames: i32): void {
  const first = behind(rings, load<i32>(rings, TAP));
  const second = behind(rings + 2 * RING, load<i32>(rings + 2 * RING, TAP));
  const third = behind(rings + 4 * RING, load<i32>(rings + 4 * RING, TAP));
  const fourth = behind(rings + 6 * RING, load<i32>(rings + 6 * RING, TAP));
  const a = v128.load32_splat(design, TAP_WEIGHT);
  const b = v128.load32_splat(design, TAP_WEIGHT + 8);
  const c = v128.load32_splat(design, TAP_WEIGHT + 16);
  const d = v128.load32_splat(design, TAP_WEIGHT + 24);
  const silence = v128.splat<f32>(SILENCE);
  for (let at: usize = 0, end = (<usize>frames) << 2; at < end; at += 16) {
    let sum = f32x4.add(
      plusProduct(f32x4.mul(a, v128.load(first + at)), b, v128.load(second + at)),
      plusProduct(f32x4.mul(c, v128.load(third + at)), d, v128.load(fourth + at)),
    );
    if (isSecond) {
      sum = f32x4.add(sum, v128.load(row + at));
      sum = v128.and(sum, f32x4.gt(f32x4.abs(sum), silence));
    }
    v128.store(row + at, sum);
  }
}

/** Fills 16 rows with what is to be fed back, and two more with the left and the right output. */
export function readLines(rows: usize, rings: usize, design: usize, state: usize, frames: i32): void {
  for (let line: usize = 0; line < 16; line += 4) {
    dampFour(rows + line * ROW, rings + line * RING, design + 4 * line, state + 4 * line, frames);
  }
  for (let side: usize = 0; side < 2; side++) {
    for (let line = side; line < 16; line += 8) {
      tapFour(rows + (16 + side) * ROW, rings + line * RING, design + 4 * line, line >= 8, frames);
    }
  }
}

/** Makes each of `count` rows begin as its counterpart in `earlier`, and end as itself. */
export function fadeRows(rows: usize, earlier: usize, count: i32, frames: i32): void {
  const step = lineStep(0, 1, frames);
  for (let row: usize = 0; row < <usize>count * ROW; row += ROW) {
    let share = lineStart(0, 1, frames);
    for (let at = row, end = row + 4 * frames; at < end; at += 16) {
      const old = v128.load(earlier + at);
      v128.store(rows + at, plusProduct(old, share, f32x4.sub(v128.load(rows + at), old)));
      share = f32x4.add(share, step);
    }
  }
}

/**
 * Finishes the mix across the groups of four, adds the two rows of `inputs`, and writes the lines. One stage of the mix
 * is a rotation: `turns` has, for each of four columns, its cosine and sine before and after this chunk.
 */
export function writeLines(rows: usize, rings: usize, inputs: usize, turns: usize, frames: i32): void {
  for (let column: usize = 0; column < 4; column++) {
    const ring = rings + column * RING;
    const first = head(ring);
    const second = head(ring + 4 * RING);
    const third = head(ring + 8 * RING);
    const fourth = head(ring + 12 * RING);
    const row = rows + column * ROW;
    const input = inputs + (column & 1) * ROW;
    const turn = turns + 16 * column;
    const cosineStep = lineStep(load<f32>(turn), load<f32>(turn, 8), frames);
    const sineStep = lineStep(load<f32>(turn, 4), load<f32>(turn, 12), frames);
    let cosine = lineStart(load<f32>(turn), load<f32>(turn, 8), frames);
    let sine = lineStart(load<f32>(turn, 4), load<f32>(turn, 12), frames);
    for (let at: usize = 0, end = (<usize>frames) << 2; at < end; at += 16) {
      const a = v128.load(row + at);
      const b = v128.load(row + at, 4 * ROW);
      const c = v128.load(row + at, 8 * ROW);
      const d = v128.load(row + at, 12 * ROW);
      const x = v128.load(input + at);
      const p = plusProduct(plusProduct(x, cosine, a), sine, b);
      const q = f32x4.sub(plusProduct(x, cosine, b), f32x4.mul(sine, a));
      const r = plusProduct(f32x4.mul(cosine, c), sine, d);
      const s = f32x4.sub(f32x4.mul(cosine, d), f32x4.mul(sine, c));
      v128.store(first + at, f32x4.add(p, r));
      v128.store(second + at, f32x4.add(q, s));
      v128.store(third + at, f32x4.sub(p, r));
      v128.store(fourth + at, f32x4.sub(q, s));
      cosine = f32x4.add(cosine, cosineStep);
      sine = f32x4.add(sine, sineStep);
    }
  }
  for (let line: usize = 0; line < 16; line++) advance(rings + line * RING, frames);
}
