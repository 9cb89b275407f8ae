import { continuous, defineParams, PluginBase, type Presets } from '@/plugin';
import { LoudnessMeterProcessor } from './processor';

export const params = defineParams({
  target: continuous({
    key: 't',
    label: 'Target',
    hint: 'The loudness to compare with',
    viewOnly: true,
    unit: 'LUFS',
    min: -36,
    max: -6,
    step: 1,
    default: -14,
  }),
});

export class LoudnessMeter extends PluginBase<typeof params> {
  readonly key = 'lufs';
  readonly name = 'Loudness Meter';
  readonly description = 'Measures how loud the music seems, in LUFS.';
  readonly explanation =
    'Measures loudness as broadcasters and streaming services do (EBU R 128), without changing the sound. Reset it as a track starts, and at the end the integrated figure is that track’s loudness.';
  readonly params = params;
  readonly Processor = LoudnessMeterProcessor;
  override readonly presets: Presets<typeof params> = {
    Podcast: { target: -16 },
    ReplayGain: { target: -18 },
    Broadcast: { target: -23 },
  };
}
