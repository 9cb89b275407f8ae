import { laneSum } from './vector';

/** `bytes` is a multiple of 64. Four sums keep the additions from waiting for each other. */
function dot(samples: usize, weights: usize, bytes: usize): f32 {
  let a = f32x4.splat(0);
  let b = a;
  let c = a;
  let d = a;
  for (let at: usize = 0; at < bytes; at += 64) {
    const x = samples + at;
    const w = weights + at;
    a = f32x4.add(a, f32x4.mul(v128.load(x), v128.load(w)));
    b = f32x4.add(b, f32x4.mul(v128.load(x, 16), v128.load(w, 16)));
    c = f32x4.add(c, f32x4.mul(v128.load(x, 32), v128.load(w, 32)));
    d = f32x4.add(d, f32x4.mul(v128.load(x, 48), v128.load(w, 48)));
  }
  return laneSum(f32x4.add(f32x4.add(a, b), f32x4.add(c, d)));
}

/**
 * Polyphase resampling by `up / down`. The first output lies `phase / up` of a frame into the input.
 * `table` has `rows + 1` rows of `taps` weights, for fractions of a frame from 0 to 1.
 */
export function resample(
  output: usize,
  frames: i32,
  input: usize,
  phase: i32,
  up: i32,
  down: i32,
  table: usize,
  rows: i32,
  taps: i32,
): void {
  const rowBytes = (<usize>taps) << 2;
  const rowsPerPhase = <f64>rows / <f64>up;
  const wholeStep = (<usize>(down / up)) << 2;
  const phaseStep = down % up;
  for (let i = 0; i < frames; i++) {
    const position = <f64>phase * rowsPerPhase;
    const row = <i32>position;
    const between = <f32>(position - <f64>row);
    const weights = table + <usize>row * rowBytes;
    let sample = dot(input, weights, rowBytes);
    if (between > 0) sample += between * (dot(input, weights + rowBytes, rowBytes) - sample);
    store<f32>(output + ((<usize>i) << 2), sample);

    input += wholeStep;
    phase += phaseStep;
    if (phase >= up) {
      phase -= up;
      input += 4;
    }
  }
}
