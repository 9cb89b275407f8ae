import type { Section } from '@/dsp/filter-sections';

export const BASS_HZ = 100;
export const MIDDLE_HZ = 1000;
export const TREBLE_HZ = 10_000;

export function sectionsOf<Value>(gains: Readonly<Record<'bass' | 'middle' | 'treble', Value>>): Section<Value>[] {
  return [
    { type: 'lowShelf', frequency: BASS_HZ, q: Math.SQRT1_2, gain: gains.bass },
    { type: 'bell', frequency: MIDDLE_HZ, q: 0.7, gain: gains.middle },
    { type: 'highShelf', frequency: TREBLE_HZ, q: Math.SQRT1_2, gain: gains.treble },
  ];
}
