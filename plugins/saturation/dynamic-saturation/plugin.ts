import { continuous, defineParams, frequency, gain, PluginBase, type Presets, percent } from '@/plugin';
import { biasAt, driveAt, output, quality } from '../fields';
import { DynamicSaturationProcessor } from './processor';

export const params = defineParams({
  resonance: frequency({
    key: 'f',
    label: 'Resonance',
    hint: 'The cone follows sound up to here',
    default: 160,
    rampMs: 250,
  }),
  q: continuous({
    key: 'r',
    label: 'Q',
    hint: 'How much the cone rings',
    min: 0.02,
    max: 70,
    shape: 'exponential',
    default: 0.7,
    rampMs: 100,
  }),
  drive: driveAt(9, 48),
  bias: biasAt(15, 1000),
  cone: gain({
    key: 'c',
    label: 'Cone level',
    hint: 'Of the saturated motion',
    minDb: -48,
    maxDb: 24,
    defaultDb: 0,
    silentAtMin: true,
  }),
  amount: percent({
    key: 'a',
    label: 'Amount',
    hint: 'How much clean motion is swapped for saturated',
    max: 1000,
    shape: { power: 3 },
    default: 100,
  }),
  output,
  quality,
});

export class DynamicSaturation extends PluginBase<typeof params> {
  readonly key = 'dsat';
  readonly name = 'Dynamic Saturation';
  readonly description = 'Distorts as a speaker cone does when it runs out of travel.';
  readonly explanation =
    'The music moves a modelled speaker cone, and only that motion is saturated, so sound well above its resonance stays clean. Use it for the growl of a speaker that is pushed hard, or with a high resonance for the colour of an old full-range driver.';
  readonly params = params;
  readonly Processor = DynamicSaturationProcessor;
  override readonly presets: Presets<typeof params> = {
    'Pushed woofer': { resonance: 110, drive: 15, bias: 25, cone: -2 },
    'Small speaker': { resonance: 400, q: 1.4, drive: 14, bias: 40, cone: -2, amount: 80 },
    'Old full-range': { resonance: 6000, q: 1.2, drive: 7, amount: 50 },
  };
}
