// What a set of filters is, apart from running or drawing it. An effect describes its sections once, for any `Value`:
// its processor passes ramps, and its view passes numbers.

import type { SectionType } from './filter-design';

/** All but `both` concern the first two channels. Mid and side sections come after all others. */
export type Placement = 'both' | 'left' | 'right' | 'mid' | 'side';

export interface Section<Value = number> {
  readonly type: SectionType;
  readonly frequency: Value | number;
  /** 1 unless given. */
  readonly q?: Value | number;
  /** Multiplies `q`. */
  readonly qFactor?: number;
  /** In decibels, since a glide in factors leaves a deep cut too abruptly. */
  readonly gain?: Value;
  /** Both, unless given. */
  readonly placement?: Placement;
}

// biome-ignore format: one row reads better than sixteen
const SLOPES = ['6', '12', '18', '24', '30', '36', '42', '48', '54', '60', '66', '72', '78', '84', '90', '96'] as const;

/** In decibels per octave. */
export type Slope = (typeof SLOPES)[number];

export const SLOPE_LABELS = Object.fromEntries(SLOPES.map((slope) => [slope, `${slope} dB/oct`])) as Record<
  Slope,
  string
>;

export const orderOf = (slope: Slope): number => Number(slope) / 6;

export const slopeOf = (dbPerOctave: number): Slope | undefined =>
  SLOPES.find((slope) => Number(slope) === dbPerOctave);

/**
 * A Butterworth filter. From the second order on, `q` is its gain at the corner, as it is for a single section:
 * it scales the most resonant pair of poles.
 */
export function butterworth<Value>(
  type: 'lowPass' | 'highPass',
  order: number,
  frequency: Value,
  q?: Value,
): Section<Value>[] {
  const sections = Array.from({ length: Math.floor(order / 2) }, (_, pair): Section<Value> => {
    const poleQ = 0.5 / Math.sin((Math.PI * (2 * pair + 1)) / (2 * order));
    const isScaled = pair === 0 && q !== undefined;
    return isScaled ? { type, frequency, q, qFactor: poleQ * Math.SQRT2 } : { type, frequency, q: poleQ };
  });
  if (order % 2) sections.push({ type: type === 'lowPass' ? 'firstOrderLowPass' : 'firstOrderHighPass', frequency });
  return sections;
}
