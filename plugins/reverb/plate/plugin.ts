import { PluginBase, type Presets } from '@/plugin';
import { spaceParams } from '../space-params';
import { PlateProcessor } from './processor';

export const params = spaceParams({
  decay: { min: 0.3, max: 30, default: 2 },
  preDelay: 10,
  damping: 35,
  dampingFrequency: 8000,
  bassDecay: 70,
  lowCut: 120,
  highCut: 14_000,
  motion: 45,
});

export class Plate extends PluginBase<typeof params> {
  readonly key = 'plate';
  readonly name = 'Plate';
  readonly description = 'A bright, even wash, like the steel plates of studios.';
  readonly explanation =
    'A plate has no walls to hear: its reverb is dense from the first instant, bright on top and light in the bass. Use it to add sheen to voices and drums without placing them in a room.';
  readonly params = params;
  readonly Processor = PlateProcessor;
  override readonly presets: Presets<typeof params> = {
    'Vocal sheen': { decay: 1.6, preDelay: 35, lowCut: 220, mix: 16 },
    'Short and bright': { decay: 0.9, size: 70, preDelay: 0, damping: 15, highCut: 18_000 },
    'Dark vintage': { decay: 2.6, damping: 70, dampingFrequency: 4000, bassDecay: 100, highCut: 5500 },
    'Endless shimmer': { decay: 12, size: 180, damping: 20, lowCut: 300, motion: 80, mix: 30 },
  };
}
