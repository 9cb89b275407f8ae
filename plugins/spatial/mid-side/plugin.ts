import { choice, defineParams, gain, PluginBase, type Presets, toggle } from '@/plugin';
import { MidSideProcessor } from './processor';

const level = (key: string, label: string) =>
  gain({ key, label, minDb: -36, maxDb: 18, defaultDb: 0, silentAtMin: true });

export const params = defineParams({
  mode: choice({
    key: 'd',
    label: 'Mode',
    options: {
      stereo: { key: 's', label: 'Stereo' },
      encode: { key: 'e', label: 'Encode' },
      decode: { key: 'd', label: 'Decode' },
    },
    default: 'stereo',
  }),
  mid: level('m', 'Mid'),
  side: level('s', 'Side'),
  swap: toggle({ key: 'x', label: 'Swap sides', default: false }),
});

export class MidSide extends PluginBase<typeof params> {
  readonly key = 'ms';
  readonly name = 'Mid/Side';
  readonly description = 'Sets the levels of the centre and the sides.';
  readonly explanation =
    'Splits stereo into what both sides share (mid) and what differs (side), each with its own level. Put one on Encode and another on Decode, and the effects between them get mid on the left and side on the right.';
  readonly params = params;
  readonly Processor = MidSideProcessor;
  override readonly presets: Presets<typeof params> = {
    'Voice forward': { side: -4 },
    'More room': { mid: -2, side: 2 },
    'Sides only': { mid: -36 },
    Encode: { mode: 'encode' },
    Decode: { mode: 'decode' },
  };
}
