import { loadPair, storePair } from './pairs';
import { flushTiny } from './vector';

/**
 * Splits two channels at 24 dB per octave with two state-variable filters. The first gives the all-pass, both together
 * the low pass, and the difference is the high pass. `state` holds their four integrators. `gs` holds the prewarped
 * frequency for each frame, or one for all unless `isMoving`. An output may be the input, and right may be left.
 */
export function splitFourthOrder(
  left: usize,
  right: usize,
  lowLeft: usize,
  lowRight: usize,
  highLeft: usize,
  highRight: usize,
  state: usize,
  gs: usize,
  isMoving: bool,
  frames: i32,
): void {
  const k = f64x2.splat(Math.SQRT2);
  const quarter = f64x2.splat(0.25);
  let s1 = v128.load(state);
  let s2 = v128.load(state, 16);
  let t1 = v128.load(state, 32);
  let t2 = v128.load(state, 48);
  let kept = k;
  let cross = k;
  let direct = k;
  for (let at: usize = 0, end = (<usize>frames) << 2; at < end; at += 4) {
    if (isMoving || at === 0) {
      const g = load<f64>(gs + 2 * at);
      const scale = 2 / (1 + g * (g + Math.SQRT2));
      kept = f64x2.splat(scale - 1);
      cross = f64x2.splat(scale * g);
      direct = f64x2.splat(scale * g * g);
    }
    // The integrators step directly; each filter's band and low pass are the means of their old and new values.
    const x = loadPair(left + at, right + at);
    const gap = f64x2.sub(x, s2);
    const nextS1 = f64x2.add(f64x2.mul(kept, s1), f64x2.mul(cross, gap));
    const nextS2 = f64x2.add(f64x2.add(s2, f64x2.mul(cross, s1)), f64x2.mul(direct, gap));
    const allPass = f64x2.sub(x, f64x2.mul(k, f64x2.add(s1, nextS1)));
    const secondGap = f64x2.sub(f64x2.add(s2, nextS2), t2);
    const nextT2 = f64x2.add(f64x2.add(t2, f64x2.mul(cross, t1)), f64x2.mul(direct, secondGap));
    const low = f64x2.mul(quarter, f64x2.add(t2, nextT2));
    t1 = f64x2.add(f64x2.mul(kept, t1), f64x2.mul(cross, secondGap));
    t2 = nextT2;
    s1 = nextS1;
    s2 = nextS2;
    storePair(lowLeft + at, lowRight + at, low);
    storePair(highLeft + at, highRight + at, f64x2.sub(allPass, low));
  }
  v128.store(state, flushTiny(s1));
  v128.store(state, flushTiny(s2), 16);
  v128.store(state, flushTiny(t1), 32);
  v128.store(state, flushTiny(t2), 48);
}
