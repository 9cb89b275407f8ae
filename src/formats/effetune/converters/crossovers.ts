import type { Saved } from '../saved';

type Corner = readonly [fallback: number, min: number, max: number];

export const FOUR_CORNERS: readonly Corner[] = [
  [100, 20, 500],
  [500, 100, 2000],
  [2000, 500, 8000],
  [8000, 1000, 20_000],
];
export const TWO_CORNERS: readonly Corner[] = [
  [200, 20, 2000],
  [4000, 200, 20_000],
];

/** Those of a multiband effect. Each is at least the one before it. */
export function readCrossovers(saved: Saved, corners: readonly Corner[]): { frequency: number }[] {
  const frequencies = corners.map((corner, i) => saved.number(`f${i + 1}`, ...corner));
  return frequencies.map((_, i) => ({ frequency: Math.max(...frequencies.slice(0, i + 1)) }));
}
