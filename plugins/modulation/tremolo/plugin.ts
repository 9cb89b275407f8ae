import { decibels, defineParams, PluginBase, type Presets } from '@/plugin';
import { driftFields, rate, shape, stereoPhase } from '../fields';
import { TremoloProcessor } from './processor';

export const params = defineParams({
  rate: rate(5, 50),
  depth: decibels({
    key: 'd',
    label: 'Depth',
    hint: 'How far the level dips',
    minDb: 0,
    maxDb: 60,
    defaultDb: 6,
    shape: { power: 2 },
    rampMs: 60,
  }),
  shape: shape(),
  stereoPhase: stereoPhase(0, -180),
  random: decibels({
    key: 'n',
    label: 'Random',
    hint: 'The typical size of random changes in level',
    minDb: 0,
    maxDb: 12,
    defaultDb: 0,
    shape: { power: 2 },
    step: 0.01,
    rampMs: 60,
  }),
  ...driftFields(8, 1000),
});

export class Tremolo extends PluginBase<typeof params> {
  readonly key = 'trem';
  readonly name = 'Tremolo';
  readonly description = 'Makes the level pulse, evenly or at random.';
  readonly explanation =
    'The level dips and returns in a steady rhythm, and can waver at random too. Use it for the throb of an old guitar amplifier, to chop a sound into beats, or for the fading of a distant radio station.';
  readonly params = params;
  readonly Processor = TremoloProcessor;
  override readonly presets: Presets<typeof params> = {
    'Guitar amplifier': { rate: 6.2, depth: 10, shape: 'triangle' },
    'Electric piano': { rate: 4, depth: 12, shape: 'square', stereoPhase: 180 },
    Chopper: { rate: 8, depth: 50, shape: 'square' },
    'Distant station': { rate: 0.15, depth: 6, random: 2, randomRate: 1.5 },
  };
}
