import { ModalResonator } from '@plugins/filter/modal-resonator/plugin';
import { effectWith } from '@/chain';
import { powerToDb } from '@/dsp';
import { combFeedback } from '@/dsp/tuned-comb';
import type { Converters } from '../converter';
import { hundredths, rounded } from '../rounding';
import { mixAndOutput, plateauGains } from './wet-and-dry';

/** Frequencies are saved as natural logarithms. */
const DEFAULT_MODES = [
  { fr: 6.86, dc: 15, lp: 7.19, hp: 5.8, gn: 0 },
  { fr: 7.52, dc: 12, lp: 7.86, hp: 6.48, gn: -3 },
  { fr: 7.99, dc: 10, lp: 8.33, hp: 6.94, gn: -6 },
  { fr: 8.34, dc: 8, lp: 8.68, hp: 7.29, gn: -9 },
  { fr: 8.75, dc: 6, lp: 9.08, hp: 7.7, gn: -12 },
];
const MOST_FEEDBACK = 0.999;
/** EffeTune's default rate. Its high-pass loses more of its pass band at lower ones. */
const USUAL_RATE = 96_000;

export const converters: Converters = {
  'Modal Resonator': (saved) => {
    const modes = DEFAULT_MODES.map((defaults, index) => {
      const mode = saved.at('rs').at(index);
      const hzOf = (key: 'fr' | 'lp' | 'hp'): number => rounded(Math.exp(mode.number(key, defaults[key], 3, 9.9)), 5);
      const [frequency, lowCut] = [hzOf('fr'), hzOf('hp')];
      const longestMs = -3000 / (frequency * Math.log10(MOST_FEEDBACK));
      const decay = rounded(Math.min(mode.number('dc', defaults.dc, 1, 500), longestMs));
      // Our modes keep their energy at any decay, where EffeTune's grow with it.
      const growthDb = -powerToDb(1 - combFeedback(frequency, decay / 1000) ** 2);
      const highPassDb = powerToDb(Math.exp((-2 * Math.PI * lowCut) / USUAL_RATE));
      const level = hundredths(mode.number('gn', defaults.gn, -18, 18) + growthDb + highPassDb);
      return { on: mode.flag('en', true), frequency, decay, level, lowCut, highCut: hzOf('lp') };
    });
    const { dry, wet } = plateauGains(saved.number('mx', 25, 0, 100));
    return effectWith(new ModalResonator(), { modes, ...mixAndOutput(dry, wet) });
  },
};
