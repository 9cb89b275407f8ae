import { defineParams, frequency, PluginBase, type Presets } from '@/plugin';
import { filterGain, preamp } from '../gains';
import { TiltProcessor } from './processor';

export const params = defineParams({
  tilt: filterGain({
    key: 't',
    label: 'Tilt',
    hint: 'How far the treble lies above the bass',
    minDb: -48,
    maxDb: 48,
    defaultDb: 0,
  }),
  pivot: frequency({ key: 'f', label: 'Pivot', hint: 'The frequency that keeps its level', default: 1000 }),
  preamp,
});

export class Tilt extends PluginBase<typeof params> {
  readonly key = 'tilt';
  readonly name = 'Tilt';
  readonly description = 'Makes the whole sound darker or brighter with one control.';
  readonly explanation =
    'It leans the spectrum about one frequency, so the treble rises as the bass falls, or the other way round. Use it on a recording that is a little too bright or too dark, and otherwise fine.';
  readonly params = params;
  readonly Processor = TiltProcessor;
  override readonly presets: Presets<typeof params> = {
    Darker: { tilt: -4, preamp: -2 },
    Brighter: { tilt: 4, preamp: -2 },
    'Tame a thin recording': { tilt: -7, pivot: 500, preamp: -3.5 },
  };
}
