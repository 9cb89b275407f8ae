import { Crossfeed } from '@plugins/spatial/crossfeed/plugin';
import { MidSide } from '@plugins/spatial/mid-side/plugin';
import { MultibandBalance } from '@plugins/spatial/multiband-balance/plugin';
import { Width } from '@plugins/spatial/width/plugin';
import { effectWith } from '@/chain';
import type { Converters } from '../converter';
import { FOUR_CORNERS, readCrossovers } from './crossovers';

/** EffeTune rounds the crossfeed's delay down to whole samples, and by default it runs at 96 kHz. */
const asHeardMs = (ms: number): number => Number((Math.floor(ms * 96 + 1e-9) / 96).toFixed(9));

export const converters: Converters = {
  'Crossfeed Filter': (saved) =>
    effectWith(new Crossfeed(), {
      level: saved.number('lv', -6, -60, 0),
      delay: asHeardMs(saved.number('dl', 0.3, 0, 1)),
      cutoff: saved.number('lf', 700, 100, 20_000),
      centre: 0,
    }),

  'MS Matrix': (saved) =>
    effectWith(new MidSide(), {
      mode: saved.flag('md', false) ? 'decode' : 'encode',
      mid: saved.number('mg', 0, -18, 18),
      side: saved.number('sg', 0, -18, 18),
      swap: saved.flag('sw', false),
    }),

  'Multiband Balance': (saved) =>
    effectWith(new MultibandBalance(), {
      crossovers: readCrossovers(saved, FOUR_CORNERS),
      bands: [0, 1, 2, 3, 4].map((i) => ({ balance: saved.at('bands').at(i).number('balance', 0, -100, 100) })),
    }),

  'Stereo Blend': (saved) => {
    const width = saved.number('stereo', 60, -200, 200);
    return effectWith(new Width(), { width: Math.abs(width), swap: width < 0 });
  },
};
