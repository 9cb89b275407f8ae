import { choice, defineParams, gain, PluginBase, type Presets } from '@/plugin';
import { mix, output, quality } from '../fields';
import { ClipperProcessor } from './processor';

export const params = defineParams({
  drive: gain({
    key: 'd',
    label: 'Drive',
    hint: 'Gain before the clipping',
    minDb: 0,
    maxDb: 36,
    defaultDb: 0,
    rampMs: 50,
  }),
  level: gain({
    key: 'l',
    label: 'Clip level',
    hint: 'Where the wave is cut',
    minDb: -60,
    maxDb: 0,
    defaultDb: -3,
    rampMs: 50,
  }),
  side: choice({
    key: 's',
    label: 'Side',
    hint: 'Cutting only one side adds even harmonics',
    options: {
      both: { key: 'b', label: 'Both sides' },
      top: { key: 't', label: 'Top only' },
      bottom: { key: 'u', label: 'Bottom only' },
    },
    default: 'both',
  }),
  mix,
  output,
  quality,
});

export class Clipper extends PluginBase<typeof params> {
  readonly key = 'clip';
  readonly name = 'Clipper';
  readonly description = 'Cuts off the peaks above a level.';
  readonly explanation =
    'Whatever passes the clip level is cut flat, and everything under it is left alone. Use it to shave short drum peaks without the pumping of a limiter, or drive it hard for a harsh, buzzing distortion.';
  readonly params = params;
  readonly Processor = ClipperProcessor;
  override readonly presets: Presets<typeof params> = {
    'Shave the peaks': { drive: 2, level: -2 },
    Crunch: { drive: 12, level: -6, output: -6 },
    'Broken speaker': { drive: 6, level: -18, side: 'top', output: -3 },
  };
}
