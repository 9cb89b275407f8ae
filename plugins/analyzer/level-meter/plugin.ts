import { choice, defineParams, PluginBase, type Presets } from '@/plugin';
import { LevelMeterProcessor } from './processor';

export const params = defineParams({
  scale: choice({
    key: 's',
    label: 'Scale',
    hint: 'How far below full scale the bars begin',
    viewOnly: true,
    default: 'normal',
    options: { fine: '24 dB', normal: '60 dB', deep: '96 dB' },
  }),
});

export class LevelMeter extends PluginBase<typeof params> {
  readonly key = 'level';
  readonly name = 'Level Meter';
  readonly description = 'Shows the true peak and the average level of each channel.';
  readonly explanation =
    'The solid bar is the average level and the faint one the peaks, those between samples included; the sound is not changed. Put it last to see whether the chain goes over 0 dB, where it would clip.';
  readonly params = params;
  readonly Processor = LevelMeterProcessor;
  override readonly presets: Presets<typeof params> = {
    Headroom: { scale: 'fine' },
    'Quiet passages': { scale: 'deep' },
  };
}
