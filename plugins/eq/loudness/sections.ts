import type { Section } from '@/dsp/filter-sections';
import { clamp } from '@/plugin';

/** Music is mixed at about this level, and needs no correction there. */
const REFERENCE_DB_SPL = 85;
const FULL_LIFT_DB_SPL = 60;

/** How much of the lifts applies at a level, from 0 to 1. */
export const shareAt = (dbSpl: number): number =>
  clamp((REFERENCE_DB_SPL - dbSpl) / (REFERENCE_DB_SPL - FULL_LIFT_DB_SPL), 0, 1);

type Shelves<Value> = Readonly<Record<'bass' | 'treble', { readonly frequency: Value; readonly q: Value }>>;

export function sectionsOf<Value>(
  { bass, treble }: Shelves<Value>,
  bassGain: Value,
  trebleGain: Value,
): Section<Value>[] {
  return [
    { type: 'lowShelf', frequency: bass.frequency, q: bass.q, gain: bassGain },
    { type: 'highShelf', frequency: treble.frequency, q: treble.q, gain: trebleGain },
  ];
}
