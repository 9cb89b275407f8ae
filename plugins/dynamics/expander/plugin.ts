import { defineParams, PluginBase, type Presets } from '@/plugin';
import { expanderFields, link } from '../fields';
import { ExpanderProcessor } from './processor';

export const params = defineParams({
  ...expanderFields({ threshold: -36, ratio: 2, attack: 10, release: 150 }, 24),
  link,
});

export class Expander extends PluginBase<typeof params> {
  readonly key = 'exp';
  readonly name = 'Expander';
  readonly description = 'Turns quiet passages further down, or lifts them.';
  readonly explanation =
    'Whatever falls below the threshold is turned further down, which pushes noise back and gives flat recordings more contrast. A ratio under 1 does the opposite, and lifts quiet detail without touching the loud parts.';
  readonly params = params;
  readonly Processor = ExpanderProcessor;
  override readonly presets: Presets<typeof params> = {
    'More contrast': { threshold: -14, ratio: 1.3, knee: 12, range: 9 },
    'Less hiss': { threshold: -50, ratio: 2.5, attack: 2, release: 200, range: 15 },
    'Lift quiet detail': { threshold: -24, ratio: 0.6, attack: 5, release: 500, knee: 12, range: 10 },
  };
}
