import type { LfoShape } from '@/dsp/lfo';
import { LFO_SHAPES } from '@/dsp/lfo-shapes';
import { angle, choice, defineParams, frequency, PluginBase, type Presets } from '@/plugin';
import { LfoProcessor } from './processor';

export const params = defineParams({
  rate: frequency({ key: 'r', label: 'Rate', min: 0.01, max: 200, default: 1 }),
  shape: choice<LfoShape>({ key: 's', label: 'Shape', options: LFO_SHAPES, default: 'sine' }),
  phase: angle({
    key: 'p',
    label: 'Phase',
    hint: 'Sets it apart from another LFO at the same rate',
    min: 0,
    max: 360,
    default: 0,
    rampMs: 100,
  }),
});

export class LfoSource extends PluginBase<typeof params> {
  readonly key = 'lfo';
  readonly name = 'LFO';
  readonly description = 'Moves other effects’ controls in a cycle.';
  readonly explanation =
    'It makes no sound of its own, but swings any control that is assigned to it back and forth. Choose Modulate in an effect’s menu to sweep a filter, pan from side to side or let a reverb breathe.';
  readonly params = params;
  readonly Processor = LfoProcessor;
  override readonly isSource = true;
  override readonly presets: Presets<typeof params> = {
    'Slow sweep': { rate: 0.1, shape: 'triangle' },
    Pulse: { rate: 4, shape: 'square' },
    Wander: { rate: 0.5, shape: 'random' },
  };
}
