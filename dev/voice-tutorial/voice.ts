import { DrumBase, defineParams, frequency, milliseconds } from '@/plugin';
import { WoodBlockProcessor } from './processor';

// Keys and defaults are stored in links and presets. Rename a property freely; never change or reuse a key.
export const params = defineParams({
  tune: frequency({ key: 't', label: 'Tune', min: 400, max: 2000, default: 900 }),
  decay: milliseconds({ key: 'd', label: 'Decay', min: 30, max: 500, default: 120 }),
});

export class WoodBlock extends DrumBase<typeof params> {
  readonly key = 'woodblock';
  readonly name = 'Wood Block';
  readonly description = 'A hollow knock.';
  readonly params = params;
  readonly Processor = WoodBlockProcessor;
  readonly notes = [76, 77];
  override readonly controllers = { tune: 112, decay: 113 };
}
