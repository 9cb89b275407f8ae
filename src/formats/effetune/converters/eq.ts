import { BAND_Q, CENTRES_HZ, sectionsOf as graphicSections, RANGE_DB } from '@plugins/eq/graphic-eq/bands';
import { GraphicEq } from '@plugins/eq/graphic-eq/plugin';
import { Loudness } from '@plugins/eq/loudness/plugin';
import { Tilt } from '@plugins/eq/tilt/plugin';
import { ToneControl } from '@plugins/eq/tone-control/plugin';
import { effectWith } from '@/chain';
import { responseOf } from '@/dsp/filter-response';
import type { Converter, Converters } from '../converter';
import { hundredths, rounded } from '../rounding';
import { type Band, CURVE_RATE, FIVE_CENTRES_HZ, type Limits, parametricEq, readBand } from './eq-bands';

const FIVE_BAND: Limits = { hz: [20, 20_000], gainDb: 20, q: 10, shelfQ: 2 };
const FIFTEEN_BAND: Limits = { hz: [-Infinity, Infinity], gainDb: Infinity, q: Infinity, shelfQ: 2 };

const peq =
  (centresHz: readonly number[], limits: Limits): Converter =>
  (saved, context) =>
    parametricEq(
      centresHz.flatMap((hz, index) => readBand(saved, index, hz, 1, limits)),
      context,
    );

/** EffeTune's sliders are the gains of bells that overlap. Ours are points on the curve that those bells add up to. */
const graphicEq: Converter = (saved, context) => {
  const gains = CENTRES_HZ.map((_, band) => saved.number(`b${band}`, 0));
  const sliders = CENTRES_HZ.map(responseOf(graphicSections(gains), CURVE_RATE));
  if (sliders.every((db) => Math.abs(db) <= RANGE_DB)) {
    return effectWith(new GraphicEq(), { bands: sliders.map((db) => ({ gain: hundredths(db) })) });
  }
  const bells = CENTRES_HZ.map(
    (frequency, band): Band => ({ type: 'bell', frequency, gain: gains[band], q: BAND_Q, on: true }),
  );
  return parametricEq(
    bells.filter(({ gain }) => gain !== 0),
    context,
  );
};

export const converters: Converters = {
  '5Band PEQ': peq(FIVE_CENTRES_HZ, FIVE_BAND),
  '15Band PEQ': peq(CENTRES_HZ, FIFTEEN_BAND),
  '15Band GEQ': graphicEq,

  'Loudness Equalizer': (saved) =>
    effectWith(new Loudness(), {
      level: saved.number('sp', 65, 60, 96),
      volume: saved.number('rv', 0, -30, 12),
      bass: {
        lift: saved.number('lg', 10, 0, 15),
        frequency: Math.floor(saved.number('lf', 180, 100, 300)),
        q: saved.number('lq', 0.6, 0.5, 1),
      },
      treble: {
        lift: saved.number('hg', 0, 0, 15),
        frequency: Math.floor(saved.number('hf', 4000, 3000, 6000)),
        q: saved.number('hq', 0.6, 0.5, 1),
      },
    }),

  'Tilt EQ': (saved) => {
    const strict = (key: string, fallback: number, min: number, max: number): number =>
      typeof saved.raw(key) === 'number' ? saved.number(key, fallback, min, max) : fallback;
    // Despite its label of dB/oct, the response levels off at twice the stored value to either side.
    const tilt = hundredths(4 * strict('sl', 0, -12, 12));
    return effectWith(new Tilt(), { tilt, pivot: rounded(Math.exp(strict('f0', 6.91, 3, 9.9))) });
  },

  'Tone Control': (saved) =>
    effectWith(new ToneControl(), {
      bass: saved.number('bs', 0, -24, 24),
      middle: saved.number('md', 0, -24, 24),
      treble: saved.number('tr', 0, -24, 24),
    }),
};
