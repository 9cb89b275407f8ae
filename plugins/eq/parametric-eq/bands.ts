import type { FilterType, SectionType } from '@/dsp';
import { butterworth, orderOf, type Placement, type Section, type Slope } from '@/dsp/filter-sections';

export type Band<Value = number> = {
  readonly type: FilterType;
  readonly frequency: Value;
  readonly gain: Value;
  readonly q: Value;
  readonly slope: Slope;
  readonly on: boolean;
  readonly placement: Placement;
};

export const usesGain = (type: SectionType): boolean => type === 'bell' || type === 'lowShelf' || type === 'highShelf';

export const usesSlope = (type: FilterType): type is 'lowPass' | 'highPass' =>
  type === 'lowPass' || type === 'highPass';

export const usesQ = ({ type, slope }: Band): boolean => !usesSlope(type) || orderOf(slope) > 1;

export function sectionsOf<Value>(bands: readonly Band<Value>[]): Section<Value>[] {
  return bands.flatMap(({ type, frequency, gain, q, slope, on, placement }): Section<Value>[] => {
    if (!on) return [];
    if (!usesSlope(type)) return [{ type, frequency, q, gain, placement }];
    return butterworth(type, orderOf(slope), frequency, q).map((section) => ({ ...section, placement }));
  });
}

/** A filter that lets through just the part of the spectrum that a band works on. */
export function soloOf({ type, frequency, q }: Band): Partial<Band> {
  if (type === 'lowShelf' || type === 'highPass') return { type: 'lowPass', frequency, slope: '24' };
  if (type === 'highShelf' || type === 'lowPass') return { type: 'highPass', frequency, slope: '24' };
  return { type: 'bandPass', frequency, q };
}
