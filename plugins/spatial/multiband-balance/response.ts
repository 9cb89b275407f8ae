import type { Values } from '@/plugin';
import type { params } from './plugin';

/** The balance at one frequency, in percent. The bands are in phase, so their shares simply add. */
export function balanceAt({ crossovers, bands }: Values<typeof params>, hz: number, sampleRate: number): number {
  const warped = (frequency: number): number => Math.tan(Math.PI * Math.min(frequency / sampleRate, 0.4995));
  let remaining = 1;
  let sum = 0;
  for (const [band, { balance }] of bands.entries()) {
    const lowShare = band < crossovers.length ? 1 / (1 + (warped(hz) / warped(crossovers[band].frequency)) ** 4) : 1;
    sum += remaining * lowShare * balance;
    remaining *= 1 - lowShare;
  }
  return sum;
}
