import { defineParams, PluginBase, type Presets } from '@/plugin';
import { delayParam } from '../alignment';
import { sideParam } from '../sides';
import { MAX_DELAY_MS, TimeAlignmentProcessor } from './processor';

export const params = defineParams({ delay: delayParam(MAX_DELAY_MS), side: sideParam });

export class TimeAlignment extends PluginBase<typeof params> {
  readonly key = 'align';
  readonly name = 'Time Alignment';
  readonly description = 'Delays the sound by an exact time.';
  readonly explanation =
    'Holds the sound back by any time, even a fraction of a sample, without dulling it. Delay the nearer loudspeaker by 1 ms for every 34 cm so that both arrive together, or delay both to match a late picture.';
  readonly params = params;
  readonly Processor = TimeAlignmentProcessor;
  override readonly presets: Presets<typeof params> = {
    'Left is 30 cm nearer': { delay: 0.87, side: 'left' },
    'Right is 30 cm nearer': { delay: 0.87, side: 'right' },
    'One film frame': { delay: 41.67 },
  };
}
