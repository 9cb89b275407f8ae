// The delay that Time Alignment and Channel Panel share.

import { milliseconds } from '@/plugin';

/** Enough for a delay between two samples to keep the whole audible band at 44.1 kHz. */
export const ALIGNMENT_TAPS = 64;

/** It has no ramp, since `AdjustableDelay` crossfades. */
export function delayParam(maxMs: number) {
  const range = { min: 0, max: maxMs, default: 0, step: 0.01, shape: { power: 3 } };
  return milliseconds({ key: 'd', label: 'Delay', ...range, rampMs: 0, modulatable: false });
}
