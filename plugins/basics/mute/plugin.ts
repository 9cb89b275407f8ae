import { defineParams, PluginBase, type Presets } from '@/plugin';
import { sideParam } from '../sides';
import { MuteProcessor } from './processor';

export const params = defineParams({ side: sideParam });

export class Mute extends PluginBase<typeof params> {
  readonly key = 'mute';
  readonly name = 'Mute';
  readonly description = 'Silences the sound, or one side of it.';
  readonly explanation =
    'Silences one side or both for as long as it is switched on. Use it to hear one loudspeaker alone, or to clear a bus.';
  readonly params = params;
  readonly Processor = MuteProcessor;
  override readonly presets: Presets<typeof params> = {
    'Hear the left only': { side: 'right' },
    'Hear the right only': { side: 'left' },
    Silence: {},
  };
}
