import { defineParams, PluginBase, type Presets } from '@/plugin';
import { filterGain, preamp } from '../gains';
import { ToneControlProcessor } from './processor';

const RANGE = { minDb: -24, maxDb: 24, defaultDb: 0 };

export const params = defineParams({
  bass: filterGain({ key: 'b', label: 'Bass', hint: 'Below 100 Hz', ...RANGE }),
  middle: filterGain({ key: 'm', label: 'Middle', hint: 'Around 1 kHz', ...RANGE }),
  treble: filterGain({ key: 't', label: 'Treble', hint: 'Above 10 kHz', ...RANGE }),
  preamp,
});

export class ToneControl extends PluginBase<typeof params> {
  readonly key = 'tone';
  readonly name = 'Tone Control';
  readonly description = 'Bass, middle and treble, as on an amplifier.';
  readonly explanation =
    'Three broad controls raise or lower the bass, the middle and the treble. Use it for a quick change to a recording that sounds thin, boxy or dull.';
  readonly params = params;
  readonly Processor = ToneControlProcessor;
  override readonly presets: Presets<typeof params> = {
    Warm: { bass: 4, treble: -2, preamp: -4 },
    Lively: { bass: 4, middle: -1.5, treble: 4, preamp: -4 },
    'Voices forward': { bass: -3, middle: 3, preamp: -3 },
  };
}
