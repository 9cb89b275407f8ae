import type { Arena } from './arena';

const REJECTION_DB = 83;
/** The rejection is at least this much more than what each pair of taps adds to it. */
const BASE_REJECTION_DB = 10;

/** The fewest pairs of taps that keep the images of a passband down. */
function pairsFor(passband: number): number {
  const edge = Math.cos(Math.PI * passband);
  return Math.ceil((REJECTION_DB - BASE_REJECTION_DB) / (20 * Math.log10((1 + edge) / (1 - edge))));
}

/**
 * The weights that give the point between two samples from the pairs around it, nearest first. `passband` is a share
 * of the lower rate, under a half.
 *
 * With u the cosine of half a frequency's angle, the gain of such weights is u times a polynomial in u². Making it 1 at
 * Chebyshev's points of the passband gives nearly equal ripple, and so needs fewer taps than a windowed sinc.
 */
export function halfBandTaps(passband: number, pairs = pairsFor(passband)): number[] {
  const turns = Array.from({ length: pairs }, (_, k) => (Math.PI * (k + 0.5)) / pairs);
  const points = turns.map((turn) => 1 - (Math.sin(Math.PI * passband) * Math.sin(turn / 2)) ** 2);
  const gains = turns.map((turn) => {
    const u = Math.cos(turn / 2);
    // Lagrange's interpolation, in its barycentric form.
    const shares = points.map((point, k) => ((-1) ** k * Math.sin(turns[k])) / (u * u - point));
    return (u * sum(shares.map((share, k) => share / Math.sqrt(points[k])))) / sum(shares);
  });
  return turns.map((_, pair) => sum(gains.map((gain, k) => gain * Math.cos((pair + 0.5) * turns[k]))) / pairs);
}

const sum = (terms: readonly number[]): number => terms.reduce((a, b) => a + b);

/** Each tap four times over, as the kernels take them. */
export function tapVectors(arena: Arena, taps: readonly number[]): Float32Array {
  const vectors = arena.float32(4 * taps.length);
  vectors.set(taps.flatMap((tap) => [tap, tap, tap, tap]));
  return vectors;
}
