// The parameters that several saturation effects have, so that each has one key, range and wording.

import { choice, decibels, gain, percent } from '@/plugin';

export const curve = choice({
  key: 'c',
  label: 'Curve',
  options: {
    smooth: { key: 's', label: 'Smooth' },
    gentle: { key: 'g', label: 'Gentle' },
    tube: { key: 't', label: 'Tube' },
    firm: { key: 'f', label: 'Firm' },
    fold: { key: 'o', label: 'Fold' },
  },
  default: 'smooth',
});

export const MIN_DRIVE_DB = -20;

export const driveAt = (defaultDb: number, maxDb = 36) =>
  decibels({
    key: 'd',
    label: 'Drive',
    hint: 'How hard the sound is pushed into the curve',
    signed: true,
    minDb: MIN_DRIVE_DB,
    maxDb,
    defaultDb,
    rampMs: 50,
  });

export const biasAt = (amount: number, limit = 300) =>
  percent({
    key: 'b',
    label: 'Bias',
    hint: 'Makes the curve lopsided, which adds even harmonics',
    signed: true,
    min: -limit,
    max: limit,
    default: amount,
    // A wider range sweeps through the curve faster.
    rampMs: limit / 6,
  });

export const mix = percent({ key: 'm', label: 'Mix', hint: 'The share of shaped sound', default: 100 });

export const MUTED_DB = -48;
export const output = gain({ key: 'o', label: 'Output', minDb: MUTED_DB, maxDb: 30, defaultDb: 0, silentAtMin: true });

/** An output level as the factor that is heard. */
export const outputFactor = (db: number): number => (db <= MUTED_DB ? 0 : 10 ** (db / 20));

export const quality = choice({
  key: 'q',
  label: 'Quality',
  hint: 'Loud treble stays clean up to 14, 20 or 26 dB of drive; each step doubles the work',
  options: {
    standard: { key: 's', label: 'Standard' },
    high: { key: 'h', label: 'High' },
    highest: { key: 'x', label: 'Highest' },
  },
  default: 'standard',
});

export type Quality = typeof quality.default;
