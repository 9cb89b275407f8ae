export const SOFT_LIMIT = 4;

/** Leaves values up to 2 nearly as they are, and levels off at `SOFT_LIMIT` with no corner. */
export function softLimit(value: number): number {
  const square = value * value;
  return square < 25 ? value - value * square * square * (1 / 3125) : Math.sign(value) * SOFT_LIMIT;
}
