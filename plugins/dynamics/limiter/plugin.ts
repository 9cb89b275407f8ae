import { defineParams, gain, integer, milliseconds, PluginBase, type Presets } from '@/plugin';
import { LimiterProcessor } from './processor';

export const params = defineParams({
  input: gain({ key: 'i', label: 'Input', hint: 'Gain before the limiting', minDb: -24, maxDb: 24, defaultDb: 0 }),
  ceiling: gain({
    key: 'c',
    label: 'Ceiling',
    hint: 'The highest true peak',
    unit: 'dBTP',
    minDb: -30,
    maxDb: 0,
    defaultDb: -1,
  }),
  release: milliseconds({ key: 'l', label: 'Release', hint: 'How fast it lets go', min: 10, max: 2000, default: 100 }),
  lookahead: integer({
    key: 'a',
    label: 'Look-ahead',
    hint: 'Longer is smoother, and delays the sound',
    unit: 'ms',
    min: 1,
    max: 10,
    default: 5,
  }),
});

export class Limiter extends PluginBase<typeof params> {
  readonly key = 'lim';
  readonly name = 'Limiter';
  readonly description = 'Keeps every peak under a ceiling, without clipping.';
  readonly explanation =
    'It looks a few milliseconds ahead and turns the sound down just enough that no peak, even between samples, passes the ceiling. Put it last in a chain that boosts, or raise the input to make everything louder.';
  readonly params = params;
  readonly Processor = LimiterProcessor;
  override readonly presets: Presets<typeof params> = {
    'Catch peaks': { ceiling: -0.3, release: 60 },
    Louder: { input: 6, release: 150 },
    'Late night': { input: 6, ceiling: -12, release: 600, lookahead: 10 },
  };
}
