import { defineParams, PluginBase, type Presets, percent, toggle } from '@/plugin';
import { WidthProcessor } from './processor';

export const params = defineParams({
  width: percent({ key: 'w', label: 'Width', max: 200, default: 100, specialTexts: [[0, 'Mono']] }),
  swap: toggle({ key: 's', label: 'Swap sides', default: false }),
});

export class Width extends PluginBase<typeof params> {
  readonly key = 'width';
  readonly name = 'Width';
  readonly description = 'Narrows the stereo image toward mono, or widens it.';
  readonly explanation =
    'Scales what differs between left and right, and leaves the centre as it is. Narrow an old recording with instruments hard to one side, or open up loudspeakers that stand close together.';
  readonly params = params;
  readonly Processor = WidthProcessor;
  override readonly presets: Presets<typeof params> = {
    Mono: { width: 0 },
    'Early stereo on headphones': { width: 55 },
    Wider: { width: 135 },
    'Swap sides': { swap: true },
  };
}
