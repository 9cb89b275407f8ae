import { dbToGain, powerToDb } from '@/dsp/decibels';
import type { Values } from '@/plugin';
import type { params } from './plugin';

/** The gain at one ear of a sound that has the height `own` on that ear's side and `other` on the far side. */
export function earResponseDb(
  values: Values<typeof params>,
  own: number,
  other: number,
  hz: number,
  sampleRate: number,
): number {
  const share = 1 / (1 + dbToGain(-values.level));
  const centre = values.centre / 100;
  const pole = Math.exp((-2 * Math.PI * values.cutoff) / sampleRate);
  const w = (2 * Math.PI * hz) / sampleRate;
  const real = 1 - pole * Math.cos(w);
  const imaginary = pole * Math.sin(w);
  const lag = Math.atan2(imaginary, real) + (2 * Math.PI * hz * values.delay) / 1000;
  const crossed = (share * (other - centre * own) * (1 - pole)) / Math.hypot(real, imaginary);
  const direct = own * (1 - share * (1 - centre));
  return powerToDb((direct + crossed * Math.cos(lag)) ** 2 + (crossed * Math.sin(lag)) ** 2);
}
