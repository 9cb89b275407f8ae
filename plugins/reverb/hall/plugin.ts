import { PluginBase, type Presets } from '@/plugin';
import { spaceParams } from '../space-params';
import { HallProcessor } from './processor';

export const params = spaceParams({
  decay: { min: 0.6, max: 30, default: 2.2 },
  preDelay: 10,
  damping: 65,
  dampingFrequency: 4500,
  bassDecay: 125,
  lowCut: 50,
  highCut: 8000,
  motion: 30,
});

export class Hall extends PluginBase<typeof params> {
  readonly key = 'hall';
  readonly name = 'Hall';
  readonly description = 'The long, warm tail of a large space.';
  readonly explanation =
    'Distant walls answer late, and the sound swells before it fades, with the bass lasting longest. Use it to seat an orchestra, a choir or a piano in a concert hall or a church.';
  readonly params = params;
  readonly Processor = HallProcessor;
  override readonly presets: Presets<typeof params> = {
    'Recital hall': { decay: 1.4, size: 70, preDelay: 8, bassDecay: 110 },
    'Back of the hall': { decay: 2.3, preDelay: 0, highCut: 5500, mix: 45 },
    Cathedral: { decay: 6, size: 170, preDelay: 35, damping: 80, dampingFrequency: 3500, highCut: 6000, mix: 32 },
    Arena: { decay: 3.5, size: 200, preDelay: 90, bassDecay: 150, highCut: 4500, mix: 24 },
  };
}
