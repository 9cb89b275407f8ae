/** Mulberry32 (Tommy Ettinger, public domain), which gives unrelated numbers even for neighbouring seeds. */
function mulberry32(seed: number): () => number {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let x = Math.imul(state ^ (state >>> 15), state | 1);
    x ^= x + Math.imul(x ^ (x >>> 7), x | 61);
    return ((x ^ (x >>> 14)) >>> 0) / 2 ** 32;
  };
}

/**
 * What each bit of a two's-complement word adds beyond its due, lowest first, in a ladder whose resistors are off by
 * up to 100 %. The unit alone decides, not the host's seed, so that a chosen unit sounds the same in any chain.
 */
export function ladderErrors(bits: number, unit: number, channel: number): number[] {
  const random = mulberry32(unit + channel);
  return Array.from({ length: bits }, (_, rank) => (rank === 0 ? -1 : 2 ** -rank) * (2 * random() - 1)).reverse();
}
