import { defineParams, PluginBase, type Presets, percent } from '@/plugin';
import { MacroProcessor } from './processor';

export const params = defineParams({ amount: percent({ key: 'a', label: 'Amount', default: 0, step: 0.1 }) });

export class Macro extends PluginBase<typeof params> {
  readonly key = 'macro';
  readonly name = 'Macro';
  readonly description = 'One slider that moves many controls.';
  readonly explanation =
    'Every control that is assigned to it follows this slider, each by its own depth and in its own direction. Choose Modulate in an effect’s menu to make one control for a whole change of sound, such as near to far.';
  readonly params = params;
  readonly Processor = MacroProcessor;
  override readonly isSource = true;
  override readonly presets: Presets<typeof params> = { Half: { amount: 50 }, Full: { amount: 100 } };
}
