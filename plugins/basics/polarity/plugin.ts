import { defineParams, PluginBase, type Presets } from '@/plugin';
import { sideParam } from '../sides';
import { PolarityProcessor } from './processor';

export const params = defineParams({ side: sideParam });

export class Polarity extends PluginBase<typeof params> {
  readonly key = 'pol';
  readonly name = 'Polarity';
  readonly description = 'Turns the waveform upside down.';
  readonly explanation =
    'Makes a loudspeaker pull where it would have pushed. Invert one side to correct a swapped cable, which thins the bass and blurs the centre, or both to test absolute polarity.';
  readonly params = params;
  readonly Processor = PolarityProcessor;
  override readonly presets: Presets<typeof params> = {
    'Absolute polarity': {},
    'Left wired backwards': { side: 'left' },
    'Right wired backwards': { side: 'right' },
  };
}
