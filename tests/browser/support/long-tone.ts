import { tone, wav } from './files.ts';

export const LOW_RATE = 16_000;

/** A minute of tone, in a file small enough to be handed to the page quickly. */
export const longTone = (hz, peakDb) => wav('tone.wav', [tone(hz, peakDb, 60, LOW_RATE)], LOW_RATE);
