import { decibels, defineParams, milliseconds, PluginBase, type Presets } from '@/plugin';
import { FollowerProcessor } from './processor';

export const params = defineParams({
  floor: decibels({
    key: 'f',
    label: 'Floor',
    hint: 'The level that gives 0 %',
    minDb: -90,
    maxDb: -6,
    defaultDb: -42,
  }),
  range: decibels({
    key: 'r',
    label: 'Range',
    hint: 'This far above the floor gives 100 %',
    minDb: 3,
    maxDb: 90,
    defaultDb: 36,
  }),
  attack: milliseconds({ key: 'a', label: 'Attack', hint: 'How fast it rises', min: 0.5, max: 1000, default: 10 }),
  release: milliseconds({ key: 'l', label: 'Release', hint: 'How fast it falls', min: 10, max: 5000, default: 200 }),
});

export class Follower extends PluginBase<typeof params> {
  readonly key = 'env';
  readonly name = 'Envelope Follower';
  readonly description = 'Moves other effects’ controls with the level.';
  readonly explanation =
    'It listens to the sound at its own place in the chain, on any bus, and turns the level into movement. Assign it with Modulate in an effect’s menu, to duck a reverb under loud passages or to open a filter on every beat.';
  readonly params = params;
  readonly Processor = FollowerProcessor;
  override readonly isSource = true;
  override readonly presets: Presets<typeof params> = {
    Beats: { floor: -20, range: 18, attack: 2, release: 90 },
    Passages: { floor: -40, range: 34, attack: 300, release: 2000 },
  };
}
