import { defineParams, PluginBase } from '@/plugin';
import { MuteProcessor } from './processor';

export const params = defineParams({});

export class Mute extends PluginBase<typeof params> {
  readonly key = 'mute';
  readonly name = 'Mute';
  readonly description = 'Silences the sound.';
  readonly explanation =
    'Silences the channels that it is set to, for as long as it is switched on. Use it to hear one side alone, or to clear a bus.';
  readonly params = params;
  readonly Processor = MuteProcessor;
}
