// What the processor and the view share of the hum's waveform.

import type { Section } from '@/dsp/filter-sections';

/** The drive at 100 % of grit. */
export const FULL_DRIVE = 4;

export const buzzFilter = <Value>(frequency: Value): Section<Value>[] => [
  { type: 'lowPass', frequency, q: Math.SQRT1_2 },
];

export const highCutFilter = <Value>(frequency: Value): Section<Value>[] => [{ type: 'lowPass', frequency, q: 1 }];

/** Squares a wave off, as a saturated transformer does. A sample of 1 stays 1. */
export function addGrit(samples: Float32Array, grits: Float32Array, frames: number): void {
  let drive = 0;
  let scale = 1;
  for (let i = 0; i < frames; i++) {
    if (drive !== FULL_DRIVE * grits[i]) {
      drive = FULL_DRIVE * grits[i];
      scale = 1 / Math.tanh(drive);
    }
    if (drive > 0) samples[i] = scale * Math.tanh(drive * samples[i]);
  }
}
