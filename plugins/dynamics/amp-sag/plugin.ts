import { defineParams, gain, milliseconds, PluginBase, type Presets, percent } from '@/plugin';
import { link, output } from '../fields';
import { AmpSagProcessor } from './processor';

export const params = defineParams({
  drive: gain({
    key: 'd',
    label: 'Drive',
    hint: 'How hard the amplifier works; it does not raise the level',
    minDb: -18,
    maxDb: 18,
    defaultDb: 3,
  }),
  stiffness: percent({ key: 'f', label: 'Stiffness', hint: 'A stiff supply sags less', default: 50 }),
  recovery: milliseconds({
    key: 'r',
    label: 'Recovery',
    hint: 'How fast the supply refills',
    min: 20,
    max: 1000,
    default: 110,
  }),
  output,
  link,
});

export class AmpSag extends PluginBase<typeof params> {
  readonly key = 'sag';
  readonly name = 'Amp Sag';
  readonly description = 'Gives way under load, like an old amplifier.';
  readonly explanation =
    'Loud passages drain the power supply of an imagined amplifier, so the level dips after each hit and swells back. Use it for the soft, breathing compression of valve gear.';
  readonly params = params;
  readonly Processor = AmpSagProcessor;
  override readonly presets: Presets<typeof params> = {
    'Hi-fi monoblocks': { drive: 0, stiffness: 80, recovery: 60, link: 0 },
    'Valve rectifier': { drive: 6, stiffness: 35, recovery: 150, output: 2 },
    'Flat battery': { drive: 12, stiffness: 10, recovery: 400, output: 8 },
  };
}
