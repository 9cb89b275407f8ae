import { defineParams, PluginBase, type Presets, toggle } from '@/plugin';
import { spectrumParams } from '../spectrum-params';
import { MonoTapProcessor } from '../tap-processors';

export const params = defineParams({
  ...spectrumParams('8192', -96),
  peaks: toggle({ key: 'p', label: 'Peaks', hint: 'Marks the highest recent levels', viewOnly: true, default: true }),
});

export class SpectrumAnalyzer extends PluginBase<typeof params> {
  readonly key = 'spectrum';
  readonly name = 'Spectrum Analyzer';
  readonly description = 'Shows how much there is at each frequency.';
  readonly explanation =
    'Draws the level of every frequency, from bass on the left to treble on the right, without changing the sound. Point at it to read a frequency, its note and its level.';
  readonly params = params;
  readonly Processor = MonoTapProcessor;
  override readonly presets: Presets<typeof params> = {
    'As the ear hears it': { tilt: 4.5, floor: -84 },
    'Bass detail': { size: '32768' },
    'Noise floor': { size: '16384', axis: 'linear', floor: -144 },
  };
}
