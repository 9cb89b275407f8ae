import { butterworth, orderOf, type Section, type Slope } from '@/dsp/filter-sections';

export const SIDES = ['highPass', 'lowPass'] as const;

interface Side<Value> {
  readonly on: boolean;
  readonly frequency: Value;
  readonly slope: Slope;
  readonly alignment: 'butterworth' | 'linkwitzRiley';
}

export function sectionsOf<Value>(sides: Readonly<Record<(typeof SIDES)[number], Side<Value>>>): Section<Value>[] {
  return SIDES.flatMap((type) => {
    const { on, frequency, slope, alignment } = sides[type];
    if (!on) return [];
    const order = orderOf(slope);
    // Linkwitz-Riley is a Butterworth filter twice. An odd order is split as evenly as it can be.
    const orders = alignment === 'butterworth' ? [order] : [Math.ceil(order / 2), Math.floor(order / 2)];
    return orders.flatMap((part) => butterworth(type, part, frequency));
  });
}
