import { PluginBase, type Presets } from '@/plugin';
import { spaceParams } from '../space-params';
import { RoomProcessor } from './processor';

export const params = spaceParams({
  decay: { min: 0.1, max: 10, default: 0.7 },
  preDelay: 4,
  damping: 55,
  dampingFrequency: 5000,
  bassDecay: 100,
  lowCut: 70,
  highCut: 9000,
  motion: 20,
});

export class Room extends PluginBase<typeof params> {
  readonly key = 'room';
  readonly name = 'Room';
  readonly description = 'The close reflections of a small space.';
  readonly explanation =
    'Nearby walls answer within a few milliseconds, and the sound is gone in under a second. Use it to give a dry recording some air, or to make headphones feel less inside your head.';
  readonly params = params;
  readonly Processor = RoomProcessor;
  override readonly presets: Presets<typeof params> = {
    'A little air': { decay: 0.35, size: 70, mix: 14 },
    'Living room': { decay: 0.5, damping: 70, dampingFrequency: 3500, highCut: 6500 },
    'Wooden studio': { decay: 0.9, size: 140, preDelay: 10, bassDecay: 85, mix: 24 },
    'Tiled bathroom': { decay: 1.4, size: 75, preDelay: 0, damping: 25, lowCut: 150, highCut: 14_000, mix: 32 },
  };
}
