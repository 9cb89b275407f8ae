import { type ContinuousParam, defineParams, milliseconds, PluginBase, type Presets } from '@/plugin';
import { DELAY_RAMP_MS, driftFields, rate, stereoPhase } from '../fields';
import { LONGEST_MS, WowFlutterProcessor } from './processor';

const time = (key: string, label: string, hint: string, ms: number, max: number): ContinuousParam =>
  milliseconds({ key, label, hint, min: 0, max, default: ms, shape: { power: 3 }, rampMs: DELAY_RAMP_MS });

export const params = defineParams({
  rate: rate(0.56, 20),
  depth: time('d', 'Depth', 'The swing in timing, from earliest to latest', 2, LONGEST_MS.depth),
  stereoPhase: stereoPhase(0, -180),
  delay: time('t', 'Delay', 'A fixed delay, which matters only beside the dry sound', 0, LONGEST_MS.delay),
  random: time('n', 'Random', 'The typical size of random errors in timing', 0.03, LONGEST_MS.random),
  ...driftFields(6, 50),
});

export class WowFlutter extends PluginBase<typeof params> {
  readonly key = 'wow';
  readonly name = 'Wow and Flutter';
  readonly description = 'The unsteady pitch of a record or a tape.';
  readonly explanation =
    'The sound runs a little fast and slow, once with each turn of a platter or reel and also at random. Use a trace of it to make a recording feel analogue, or more for a warped record or a worn cassette.';
  readonly params = params;
  readonly Processor = WowFlutterProcessor;
  override readonly presets: Presets<typeof params> = {
    'Good turntable': { depth: 0.5, random: 0.008 },
    'Warped record': { depth: 7, random: 0.02 },
    'Worn cassette': { rate: 1.8, depth: 0.5, random: 0.05, randomRate: 11, regularity: 2 },
    Gramophone: { rate: 1.3, depth: 2, random: 0.12, randomRate: 4 },
  };
}
