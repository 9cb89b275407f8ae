import { defineParams, PluginBase, type Presets } from '@/plugin';
import { link, transientFields } from '../fields';
import { TransientShaperProcessor } from './processor';

export const params = defineParams({
  ...transientFields(),
  link,
});

export class TransientShaper extends PluginBase<typeof params> {
  readonly key = 'trans';
  readonly name = 'Transient Shaper';
  readonly description = 'Makes notes strike harder or ring longer.';
  readonly explanation =
    'Attack raises or lowers the first moment of each note, and sustain its decay, however loud the note is. Use it to give drums more punch, soften a clicky recording or dry up a room.';
  readonly params = params;
  readonly Processor = TransientShaperProcessor;
  override readonly presets: Presets<typeof params> = {
    Punch: { attack: 6, output: -2 },
    Softer: { attack: -8 },
    Drier: { sustain: -9, output: 1 },
    Fuller: { attack: -2, sustain: 6, output: -1 },
  };
}
