import { type ContinuousParam, type DecibelOptions, decibels, gain } from '@/plugin';

export const preamp = gain({
  key: 'p',
  label: 'Preamp',
  hint: 'Makes room for boosts',
  minDb: -40,
  maxDb: 24,
  defaultDb: 0,
});

/** Arrives in decibels, as a `Section` takes it. */
export const filterGain = (options: DecibelOptions): ContinuousParam => decibels({ signed: true, ...options });
