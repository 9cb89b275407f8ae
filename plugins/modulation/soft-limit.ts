export const SOFT_LIMIT = 4;

/** Leaves values up to 2 nearly as they are, and levels off at `SOFT_LIMIT` with no corner. */
export function softLimit(value: number): number {
  // Math.min and Math.max take several times longer.
  const held = value > 5 ? 5 : value < -5 ? -5 : value;
  const square = held * held;
  return held - held * square * square * (1 / 3125);
}
