import { choice, defineParams, frequency, PluginBase, type Presets, percent } from '@/plugin';
import { biasAt, driveAt, output, quality } from '../fields';
import { ExciterProcessor } from './processor';

export const params = defineParams({
  frequency: frequency({
    key: 'f',
    label: 'Frequency',
    hint: 'Sound above this is excited',
    min: 500,
    max: 16_000,
    default: 3000,
    rampMs: 100,
  }),
  slope: choice({
    key: 's',
    label: 'Slope',
    options: { '0': 'No filter', '6': '6 dB/oct', '12': '12 dB/oct' },
    default: '6',
  }),
  drive: driveAt(12),
  bias: biasAt(30),
  amount: percent({ key: 'a', label: 'Amount', hint: 'How much is added', max: 400, shape: { power: 2 }, default: 30 }),
  output,
  quality,
});

export class Exciter extends PluginBase<typeof params> {
  readonly key = 'excite';
  readonly name = 'Exciter';
  readonly description = 'Brightens by adding saturated treble.';
  readonly explanation =
    'The treble is filtered off, saturated and added back, which lifts it and makes new harmonics above it. Use it on dull recordings, where an equalizer has little to lift.';
  readonly params = params;
  readonly Processor = ExciterProcessor;
  override readonly presets: Presets<typeof params> = {
    Air: { frequency: 8000, drive: 18, amount: 35, quality: 'high' },
    Presence: { frequency: 1800, drive: 10, amount: 35, output: -1 },
    'Dull recording': { frequency: 2500, drive: 22, bias: 60, amount: 30, output: -1, quality: 'high' },
  };
}
