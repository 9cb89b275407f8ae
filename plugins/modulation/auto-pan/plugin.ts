import { angle, defineParams, PluginBase, type Presets, percent } from '@/plugin';
import { rate, shape } from '../fields';
import { AutoPanProcessor } from './processor';

export const params = defineParams({
  rate: rate(0.35, 20),
  swing: percent({ key: 's', label: 'Swing', hint: 'How far the sound travels to each side', default: 70 }),
  centre: percent({ key: 'c', label: 'Centre', hint: 'Below zero is left', signed: true, min: -100, default: 0 }),
  depth: percent({ key: 'd', label: 'Depth', hint: 'How much of the sound takes part', default: 80 }),
  shape: shape(),
  phase: angle({ key: 'p', label: 'Phase', hint: 'Where in its cycle the movement starts', default: 0, rampMs: 200 }),
});

export class AutoPan extends PluginBase<typeof params> {
  readonly key = 'pan';
  readonly name = 'Auto Pan';
  readonly description = 'Swings the sound between left and right.';
  readonly explanation =
    'One side gets quieter while the other gets louder, so the sound travels between the speakers. Use it to set a still recording in motion; only levels change, so nothing cancels in mono.';
  readonly params = params;
  readonly Processor = AutoPanProcessor;
  override readonly presets: Presets<typeof params> = {
    'Slow drift': { rate: 0.1, swing: 45 },
    'Full circle': { rate: 0.25, swing: 100, depth: 100, shape: 'triangle' },
    'Ping-pong': { rate: 2, swing: 90, depth: 100, shape: 'square' },
  };
}
