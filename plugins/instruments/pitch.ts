import type { Note } from '@/plugin';

const VIBRATO_HZ = 5.5;
const VIBRATO_SEMITONES = 0.5;

/** A note's pitch as a MIDI note number, with its bend and the vibrato that the mod wheel asks for. */
export function pitchAt({ key, bend, modWheel }: Note, seconds: number): number {
  return key + bend + (modWheel > 0 ? modWheel * VIBRATO_SEMITONES * Math.sin(2 * Math.PI * VIBRATO_HZ * seconds) : 0);
}

/** Until a voice has been given its first note. */
export const NO_NOTE: Note = { key: 60, velocity: 0, bend: 0, modWheel: 0, pressure: 0, timbre: 0 };
