import type { Section } from '@/dsp/filter-sections';

export function sectionsOf<Value>(gains: Readonly<Record<'bass' | 'middle' | 'treble', Value>>): Section<Value>[] {
  return [
    { type: 'lowShelf', frequency: 100, q: Math.SQRT1_2, gain: gains.bass },
    { type: 'bell', frequency: 1000, q: 0.7, gain: gains.middle },
    { type: 'highShelf', frequency: 10_000, q: Math.SQRT1_2, gain: gains.treble },
  ];
}
