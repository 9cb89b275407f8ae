// The spectrum of the noises, for the processor and the view.

import type { Section } from '@/dsp/filter-sections';
import type { NoiseColour } from '@/dsp/noise';

const q = Math.SQRT1_2;

/** It reaches down to the slow heave of a warped record. */
export const RUMBLE_COLOUR: NoiseColour = { order: 2, cornerHz: 1.7 };
export const RUMBLE_FILTER = [{ type: 'lowPass', frequency: 70, q }] as const;
export const CRACKLE_FILTER = [{ type: 'highPass', frequency: 3500, q }] as const;

/** Shelves at the outer corners of the RIAA playback curve. `cutDb` is the negative of `boostDb`. */
export const playbackCurve = <Value>(boostDb: Value, cutDb: Value): Section<Value>[] => [
  { type: 'lowShelf', frequency: 50, q, gain: boostDb },
  { type: 'highShelf', frequency: 2122, q, gain: cutDb },
  // Skipped up to 48 kHz. At higher rates it keeps clicks from growing taller.
  { type: 'lowPass', frequency: 24_000, q },
];
