import { defineParams, PluginBase } from '@/plugin';
import { LevelMeterProcessor } from './processor';

export const params = defineParams({});

export class LevelMeter extends PluginBase<typeof params> {
  readonly key = 'level';
  readonly name = 'Level Meter';
  readonly description = 'Shows the peak and average level of each channel.';
  readonly explanation =
    'The solid bar is the average level and the faint one the peaks; the sound is not changed. Put it last to see whether the chain goes over 0 dB, where it would clip.';
  readonly params = params;
  readonly Processor = LevelMeterProcessor;
}
