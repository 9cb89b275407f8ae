import { choice, continuous, decibels, defineParams, PluginBase, type Presets, toggle } from '@/plugin';
import { SpectrumAnalyzerProcessor } from './processor';

export const params = defineParams({
  size: choice({
    key: 'n',
    label: 'Resolution',
    hint: 'Samples per analysis: more show finer detail, and react more slowly',
    viewOnly: true,
    default: '8192',
    options: {
      256: '256',
      512: '512',
      1024: '1024',
      2048: '2048',
      4096: '4096',
      8192: '8192',
      16384: '16384',
    } as Record<`${number}`, string>,
  }),
  axis: choice({
    key: 'a',
    label: 'Axis',
    viewOnly: true,
    default: 'log',
    options: { log: 'Octaves', linear: 'Linear' },
  }),
  floor: decibels({ key: 'f', label: 'Floor', viewOnly: true, minDb: -144, maxDb: -48, defaultDb: -96, step: 1 }),
  tilt: continuous({
    key: 't',
    label: 'Tilt',
    hint: 'Lifts the treble in the picture: at 3 dB/oct pink noise looks flat',
    viewOnly: true,
    unit: 'dB/oct',
    min: 0,
    max: 6,
    step: 0.5,
    default: 0,
  }),
  peaks: toggle({ key: 'p', label: 'Peaks', viewOnly: true, default: true }),
});

export class SpectrumAnalyzer extends PluginBase<typeof params> {
  readonly key = 'spectrum';
  readonly name = 'Spectrum Analyzer';
  readonly description = 'Shows how much there is at each frequency.';
  readonly explanation =
    'Draws the level of every frequency, from bass on the left to treble on the right, without changing the sound. Point at it to read a frequency, its note and its level.';
  readonly params = params;
  readonly Processor = SpectrumAnalyzerProcessor;
  override readonly presets: Presets<typeof params> = {
    'As the ear hears it': { tilt: 4.5, floor: -84 },
    'Bass detail': { size: '16384' },
    'Noise floor': { size: '16384', axis: 'linear', floor: -144 },
  };
}
