import { hundredths } from './rounding';

/**
 * The RMS from 20 Hz to 20 kHz of EffeTune's noises at a level of 0 dB, as they play at 48 kHz. Its levels are peaks,
 * and its own RMS figures (-4.8, -14.3 and -12.6 dB) include what lies outside that band.
 */
export const NOISE_RMS_DB = { white: -5.6, pink: -15.5, brown: -14.2 } as const;

/** Moves a level to our scale, to a hundredth of a decibel. At `offDb` EffeTune is silent, and so are we. */
export function shiftedLevel(db: number, shiftDb: number, offDb: number): number {
  return db <= offDb ? SILENT_DB : hundredths(Math.max(SILENT_DB, db + shiftDb));
}

/** Below every level's range, so it is clamped to the setting that reads "-inf". */
const SILENT_DB = -200;
