// For dynamics effects. A constant signal has no ripple, so its gain can be read at any frame.

import { dbToGain, gainToDb } from '@/dsp';
import { joined } from './signals';

export const RATE = 48_000;

/** Holds each level, in dBFS, for its time. */
export function steps(sampleRate: number, ...parts: readonly (readonly [db: number, ms: number])[]): Float32Array {
  return joined(...parts.map(([db, ms]) => new Float32Array(Math.round((ms * sampleRate) / 1000)).fill(dbToGain(db))));
}

/** Gives a function from milliseconds to the gain in dB at that time. */
export function gainOverTime(input: Float32Array, output: Float32Array, sampleRate = RATE): (ms: number) => number {
  return (ms) => {
    const frame = Math.round((ms * sampleRate) / 1000) - 1;
    return gainToDb(output[frame] / input[frame]);
  };
}
