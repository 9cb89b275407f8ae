// Reads a ring of pairs (see pairs.ts) between samples. The ring holds the past newest first, and twice over, so that no
// read wraps.

// A tap is doubles, as ../loop-tap.ts lays them out: how far back its first weight applies, a count, and the weights.
const COUNT: usize = 8;
const WEIGHTS: usize = 16;

export function newestBytes(tap: usize): usize {
  return (<usize>(<i32>load<f64>(tap))) << 4;
}

export function weightCount(tap: usize): i32 {
  return <i32>load<f64>(tap, COUNT);
}

/** `past` is the sample for the first weight, and `count` a multiple of four. */
export function weigh(past: usize, tap: usize, count: i32): v128 {
  let even = f64x2.splat(0);
  let odd = even;
  let from = past + 16 * count;
  let weights = tap + 8 * count;
  // Oldest first: in a short loop, the newest sample has only just been computed.
  do {
    from -= 64;
    weights -= 32;
    odd = f64x2.add(odd, f64x2.mul(v128.load64_splat(weights, WEIGHTS + 24), v128.load(from, 48)));
    even = f64x2.add(even, f64x2.mul(v128.load64_splat(weights, WEIGHTS + 16), v128.load(from, 32)));
    odd = f64x2.add(odd, f64x2.mul(v128.load64_splat(weights, WEIGHTS + 8), v128.load(from, 16)));
    even = f64x2.add(even, f64x2.mul(v128.load64_splat(weights, WEIGHTS), v128.load(from)));
  } while (from > past);
  return f64x2.add(even, odd);
}

export function pushPair(head: usize, length: i32, pair: v128): void {
  v128.store(head, pair);
  v128.store(head + 16 * length, pair);
}
