import { paddedBytes } from './vector';

/**
 * Takes a one-pole low-pass away from the samples, four at a time. `steps` holds the share of a step that the low-pass
 * covers in 1, 2, 3 and 4 samples: unlike the pole, these stay accurate in single precision. `state` is one vector.
 */
export function blockDc(samples: usize, state: usize, steps: usize, frames: i32): void {
  const zero = f32x4.splat(0);
  const covered = v128.load(steps);
  const rate = v128.load32_splat(steps);
  const pole = f32x4.splat(1 - load<f32>(steps));
  const poleSquared = f32x4.mul(pole, pole);
  let lows = v128.load(state);
  const end = paddedBytes(frames);
  let at: usize = 0;
  do {
    const x = v128.load(samples + at);
    let added = f32x4.mul(rate, x);
    added = f32x4.add(added, f32x4.mul(pole, v128.shuffle<f32>(zero, added, 3, 4, 5, 6)));
    added = f32x4.add(added, f32x4.mul(poleSquared, v128.shuffle<f32>(zero, added, 2, 3, 4, 5)));
    const last = v128.shuffle<f32>(lows, lows, 3, 3, 3, 3);
    lows = f32x4.sub(f32x4.add(last, added), f32x4.mul(covered, last));
    v128.store(samples + at, f32x4.sub(x, lows));
    at += 16;
  } while (at < end);
  v128.store(state, lows);
  const low = load<f32>(state + ((<usize>((frames - 1) & 3)) << 2));
  // A decaying tail ends in denormals, which are slow on x86.
  v128.store(state, f32x4.splat(abs(low) > 1e-20 ? low : 0));
}
