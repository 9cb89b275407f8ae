import { toneDb } from './measure';

const HARMONICS = 96;
const AUDIBLE_HZ = 20_000;

/** The strongest of a tone's harmonics that has folded back to below 20 kHz, in decibels against the tone. */
export function worstAliasDb(samples: ArrayLike<number>, sampleRate: number, hz: number): number {
  const folded = Array.from({ length: HARMONICS }, (_, i) => {
    const harmonic = (i + 2) * hz;
    return Math.abs(harmonic - sampleRate * Math.round(harmonic / sampleRate));
  });
  const aliases = new Set(folded.filter((alias) => alias < AUDIBLE_HZ && alias % hz !== 0));
  if (aliases.size === 0) throw new Error(`Every alias of ${hz} Hz falls on one of its harmonics.`);
  const levelsDb = [...aliases].map((alias) => toneDb(samples, sampleRate, alias));
  return Math.max(...levelsDb) - toneDb(samples, sampleRate, hz);
}
