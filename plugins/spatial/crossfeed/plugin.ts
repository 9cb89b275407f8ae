import { defineParams, frequency, gain, milliseconds, PluginBase, type Presets, percent } from '@/plugin';
import { CrossfeedProcessor, MAX_DELAY_MS } from './processor';

export const params = defineParams({
  level: gain({
    key: 'l',
    label: 'Level',
    hint: 'How loud the bass is in the far ear, compared with the near one',
    minDb: -60,
    maxDb: 0,
    defaultDb: -8,
    shape: { power: 0.5 },
  }),
  cutoff: frequency({
    key: 'f',
    label: 'Cutoff',
    hint: 'Above this, the head shades the far ear',
    min: 100,
    default: 700,
  }),
  delay: milliseconds({
    key: 'd',
    label: 'Delay',
    hint: 'How much later the far ear hears it',
    min: 0,
    max: MAX_DELAY_MS,
    default: 0.15,
    step: 0.01,
    shape: 'linear',
    rampMs: 50,
  }),
  centre: percent({
    key: 'c',
    label: 'Clear centre',
    hint: 'At 100 %, centred sound passes untouched. At 0 %, it is coloured as between two loudspeakers',
    default: 100,
  }),
});

export class Crossfeed extends PluginBase<typeof params> {
  readonly key = 'xfeed';
  readonly name = 'Crossfeed';
  readonly description = 'Makes headphones sound more like loudspeakers.';
  readonly explanation =
    'Lets each ear hear a little of the other side, later and duller, as it would from loudspeakers. It makes headphones less tiring, above all on recordings with instruments hard to one side.';
  readonly params = params;
  readonly Processor = CrossfeedProcessor;
  override readonly presets: Presets<typeof params> = {
    Subtle: { level: -12, cutoff: 650, delay: 0.1 },
    Natural: {},
    'Early stereo': { level: -4, cutoff: 900, delay: 0.15 },
    Loudspeakers: { level: -4.5, cutoff: 800, delay: 0.25, centre: 40 },
  };
}
