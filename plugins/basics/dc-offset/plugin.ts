import { defineParams, PluginBase, type Presets, percent, toggle } from '@/plugin';
import { DcOffsetProcessor } from './processor';

export const params = defineParams({
  offset: percent({
    key: 'o',
    label: 'Offset',
    hint: 'A share of full scale',
    min: -100,
    default: 0,
    step: 0.1,
    signed: true,
  }),
  removesExisting: toggle({
    key: 'r',
    label: 'Remove existing offset',
    hint: 'Filters out what lies below 5 Hz first',
    default: false,
  }),
});

export class DcOffset extends PluginBase<typeof params> {
  readonly key = 'dc';
  readonly name = 'DC Offset';
  readonly description = 'Shifts the waveform up or down, or centres it.';
  readonly explanation =
    'Adds a constant to the waveform, or takes away one that a recording came with. An offset is silent by itself but makes a later distortion lopsided; remove it again before it reaches a loudspeaker.';
  readonly params = params;
  readonly Processor = DcOffsetProcessor;
  override readonly presets: Presets<typeof params> = {
    'Remove offset': { removesExisting: true },
    'Slight bias': { offset: 5 },
    'Strong bias': { offset: 25 },
  };
}
