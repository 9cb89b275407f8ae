// The layout of the meter's measurement: its figures, then two histories with one value per step, oldest first.

import { LOUDNESS_STEPS_PER_SECOND } from '@/dsp/loudness';

export const HISTORY_SECONDS = 60;
export const HISTORY_STEPS = HISTORY_SECONDS * LOUDNESS_STEPS_PER_SECOND + 1;

export const [INTEGRATED, RANGE_LOW, RANGE_HIGH, TRUE_PEAK, SECONDS, MOMENTARIES] = [0, 1, 2, 3, 4, 5];
export const SHORT_TERMS = MOMENTARIES + HISTORY_STEPS;
export const READING_LENGTH = SHORT_TERMS + HISTORY_STEPS;

export function clearReading(numbers: Float32Array): Float32Array {
  numbers.fill(-Infinity);
  numbers[SECONDS] = 0;
  return numbers;
}

/** Loudness is in LUFS, and minus infinity while there is nothing to measure. */
export function readLoudness(numbers: Float32Array) {
  return {
    momentary: numbers[SHORT_TERMS - 1],
    shortTerm: numbers[READING_LENGTH - 1],
    integrated: numbers[INTEGRATED],
    rangeLow: numbers[RANGE_LOW],
    rangeHigh: numbers[RANGE_HIGH],
    truePeakDb: numbers[TRUE_PEAK],
    seconds: numbers[SECONDS],
    momentaries: numbers.slice(MOMENTARIES, SHORT_TERMS),
    shortTerms: numbers.slice(SHORT_TERMS, READING_LENGTH),
  };
}

export type LoudnessReading = ReturnType<typeof readLoudness>;
