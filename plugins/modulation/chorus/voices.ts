import type { LfoOptions } from '@/dsp/lfo';
import type { Values } from '@/plugin';
import type { params } from './plugin';

export const LONGEST_MS = 30;
/** Where a sweep of full depth turns back. Reading between samples needs about this much. */
export const SHORTEST_MS = 0.2;
/** The rates of neighbours in an ensemble differ by this share. */
const DETUNING = 0.03;

/** The oscillator of each voice. They are spread evenly over a cycle. */
export function voicesOf({
  mode,
  voices,
}: Pick<Values<typeof params>, 'mode' | 'voices'>): Required<Omit<LfoOptions, 'seed'>>[] {
  const count = mode === 'flanger' || mode === 'vibrato' ? 1 : voices;
  return Array.from({ length: count }, (_, voice) => ({
    start: voice / count,
    speed: mode === 'ensemble' ? 1 + DETUNING * (voice - (count - 1) / 2) : 1,
  }));
}
