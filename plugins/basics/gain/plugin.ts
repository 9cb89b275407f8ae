import { defineParams, gain, PluginBase, type Presets } from '@/plugin';
import { GainProcessor } from './processor';

export const params = defineParams({
  gain: gain({ key: 'g', label: 'Gain', minDb: -72, maxDb: 24, defaultDb: 0, silentAtMin: true }),
});

export class Gain extends PluginBase<typeof params> {
  readonly key = 'gain';
  readonly name = 'Gain';
  readonly description = 'Makes the sound louder or quieter.';
  readonly explanation =
    'Changes the level and nothing else. Turn it down ahead of effects that boost, so that the result does not clip.';
  readonly params = params;
  readonly Processor = GainProcessor;
  override readonly presets: Presets<typeof params> = {
    'Headroom for boosts': { gain: -6 },
    'Half as loud': { gain: -10 },
    Background: { gain: -20 },
  };
}
