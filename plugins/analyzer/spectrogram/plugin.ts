import { defineParams, PluginBase, type Presets, seconds } from '@/plugin';
import { spectrumParams } from '../spectrum-params';
import { MonoTapProcessor } from '../tap-processors';

export const params = defineParams({
  ...spectrumParams('4096', -84),
  span: seconds({
    key: 's',
    label: 'Time',
    hint: 'How much is shown',
    viewOnly: true,
    min: 4,
    max: 60,
    step: 1,
    default: 10,
  }),
});

export class Spectrogram extends PluginBase<typeof params> {
  readonly key = 'sgram';
  readonly name = 'Spectrogram';
  readonly description = 'Paints the frequencies of the last few seconds.';
  readonly explanation =
    'Time runs from left to right and pitch from bottom to top, and the colour shows the level; the sound is not changed. Use it to see melodies, overtones and drum hits, or where a lossy file’s treble ends.';
  readonly params = params;
  readonly Processor = MonoTapProcessor;
  override readonly presets: Presets<typeof params> = {
    Notes: { size: '8192', floor: -72, tilt: 3 },
    Rhythm: { size: '1024', span: 4, tilt: 3, floor: -72 },
    'Codec cut-off': { axis: 'linear', floor: -126, span: 20 },
  };
}
