import { defineParams, PluginBase, type Presets, repeated, type Settings } from '@/plugin';
import { filterGain, preamp } from '../gains';
import { CENTRES_HZ, RANGE_DB } from './bands';
import { GraphicEqProcessor } from './processor';

const LABELS = CENTRES_HZ.map((hz) => (hz < 1000 ? `${hz} Hz` : `${hz / 1000} kHz`));

export const params = defineParams({
  preamp,
  bands: repeated({ key: 'b', label: 'Band', itemLabels: LABELS }, (band) => ({
    gain: filterGain({ key: 'g', label: LABELS[band], minDb: -RANGE_DB, maxDb: RANGE_DB, defaultDb: 0 }),
  })),
});

const curve = (...gains: number[]): Settings<typeof params> => ({
  preamp: -Math.max(...gains),
  bands: gains.map((db) => ({ gain: db })),
});

export class GraphicEq extends PluginBase<typeof params> {
  readonly key = 'geq';
  readonly name = 'Graphic EQ';
  readonly description = 'Fifteen sliders, from deep bass to high treble.';
  readonly explanation =
    'Each slider sets the level of one slice of the spectrum, and the curve passes through every one of them. Use it to shape the sound by ear, without thinking about filter types and widths.';
  readonly params = params;
  readonly Processor = GraphicEqProcessor;
  override readonly presets: Presets<typeof params> = {
    'Deep bass': curve(6, 6, 5, 3, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0),
    Smile: curve(4, 4, 3.5, 2.5, 1, 0, -1, -1.5, -1.5, -1, 0, 1, 2, 3, 3),
    Speech: curve(-12, -9, -6, -3, -1, 0, 0, 0, 1, 2, 3, 2, 0, -2, -4),
  };
}
