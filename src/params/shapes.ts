/** How a control's travel spreads over a range. A power above 1 gives the low end more of the travel. */
export type Shape = 'linear' | 'exponential' | { readonly power: number };

export interface Range {
  readonly min: number;
  readonly max: number;
  readonly shape: Shape;
}

export const clamp = (value: number, min: number, max: number): number => Math.min(max, Math.max(min, value));

export function toNormalized({ min, max, shape }: Range, value: number): number {
  const inside = clamp(value, min, max);
  if (shape === 'exponential') return Math.log(inside / min) / Math.log(max / min);
  const share = (inside - min) / (max - min);
  return shape === 'linear' ? share : share ** (1 / shape.power);
}

export function fromNormalized({ min, max, shape }: Range, position: number): number {
  if (position <= 0) return min;
  if (position >= 1) return max;
  if (shape === 'exponential') return min * (max / min) ** position;
  return min + (max - min) * (shape === 'linear' ? position : position ** shape.power);
}
