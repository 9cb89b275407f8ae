import { Oscillator } from '@plugins/others/oscillator/plugin';
import { effectWith } from '@/chain';
import { gainToDb } from '@/dsp';
import type { Converters } from '../converter';
import { NOISE_RMS_DB, shiftedLevel } from '../noise-levels';
import { hundredths } from '../rounding';

const WAVES = ['sine', 'square', 'triangle', 'sawtooth', 'white', 'pink', 'impulse'] as const;
const TOP_HZ = 24_000;

const sumOf = (count: number, term: (n: number) => number): number =>
  Array.from({ length: count }, (_, n) => term(n + 1)).reduce((sum, value) => sum + value, 0);

/** Our level at EffeTune's 0 dB. It scales a tone so that the peak of its Fourier series, overshoot and all, is 1. */
function unitLevelDb(wave: (typeof WAVES)[number], hz: number): number {
  const all = Math.max(1, Math.floor(TOP_HZ / hz));
  const odd = Math.ceil(all / 2);
  switch (wave) {
    case 'sawtooth':
      return -gainToDb((2 / Math.PI) * sumOf(all, (n) => Math.sin((n * Math.PI) / (all + 1)) / n));
    case 'square':
      return -gainToDb((4 / Math.PI) * sumOf(odd, (n) => Math.sin(((n - 0.5) * Math.PI) / odd) / (2 * n - 1)));
    case 'triangle':
      return -gainToDb((8 / Math.PI ** 2) * sumOf(odd, (n) => (2 * n - 1) ** -2));
    case 'white':
    case 'pink':
      return NOISE_RMS_DB[wave];
    default:
      return 0;
  }
}

export const converters: Converters = {
  Oscillator: (saved, { channelCount }) => {
    const wave = saved.oneOf('wf', 'sine', WAVES);
    const frequency = saved.number('fr', 880, 20, 96_000);
    const interval = saved.number('it', 500, 100, 2000);
    // Its pan keeps the power, and our balance keeps the louder side.
    const pan = saved.number('pn', 0, -1, 1);
    const angle = ((1 - Math.abs(pan)) * Math.PI) / 4;
    const louderDb = channelCount === 1 ? 0 : gainToDb(Math.cos(angle));
    return effectWith(new Oscillator(), {
      wave,
      mode: saved.oneOf('md', 'continuous', ['continuous', 'pulsed']) === 'pulsed' ? 'pulsed' : 'steady',
      frequency,
      level: shiftedLevel(saved.number('vl', -12, -96, 0), unitLevelDb(wave, frequency) + louderDb, -96),
      balance: hundredths(100 * Math.sign(pan) * (1 - Math.tan(angle))),
      interval,
      pulse: Math.min(2 * saved.number('wd', 5, 2, 100), interval),
    });
  },
};
