import { choice, defineParams, frequency, PluginBase, type Presets, percent } from '@/plugin';
import { MyTremoloProcessor } from './processor';

export const params = defineParams({
  rate: frequency({ key: 'r', label: 'Rate', min: 0.1, max: 20, default: 5 }),
  depth: percent({ key: 'd', label: 'Depth', default: 50 }),
  shape: choice({
    key: 's',
    label: 'Shape',
    default: 'sine',
    options: { sine: 'Sine', triangle: 'Triangle', square: 'Square' },
  }),
  pan: percent({ key: 'p', label: 'Auto-pan', hint: 'Lets left and right take turns', default: 0 }),
});

export class MyTremolo extends PluginBase<typeof params> {
  readonly key = 'mytremolo';
  readonly name = 'My Tremolo';
  readonly description = 'Makes the level rise and fall.';
  readonly explanation = 'Turns the sound down and up again in a steady rhythm. Use it to give held notes a pulse.';
  readonly params = params;
  readonly Processor = MyTremoloProcessor;
  override readonly presets: Presets<typeof params> = {
    'Guitar amp': { rate: 6, depth: 60 },
    Chopper: { rate: 8, depth: 100, shape: 'square' },
    'Slow pan': { rate: 0.3, depth: 90, shape: 'triangle', pan: 100 },
  };
}
