import { defineParams, milliseconds, PluginBase, type Presets } from '@/plugin';
import { StereoTapProcessor } from '../tap-processors';

export const params = defineParams({
  window: milliseconds({
    key: 'w',
    label: 'Window',
    hint: 'How much of the sound each reading covers',
    viewOnly: true,
    min: 10,
    max: 1000,
    default: 200,
  }),
});

export class StereoMeter extends PluginBase<typeof params> {
  readonly key = 'gonio';
  readonly name = 'Stereo Meter';
  readonly description = 'Shows the width, balance and phase of the stereo image.';
  readonly explanation =
    'Mono sound draws an upright line, and the wider the sound, the rounder the cloud; the sound is not changed. If the correlation stays below zero, the channels work against each other and will sound thin in mono.';
  readonly params = params;
  readonly Processor = StereoTapProcessor;
  override readonly presets: Presets<typeof params> = {
    Quick: { window: 30 },
    Steady: { window: 1000 },
  };
}
