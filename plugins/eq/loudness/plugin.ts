import { continuous, decibels, defineParams, frequency, gain, group, PluginBase, type Presets } from '@/plugin';
import { LoudnessProcessor } from './processor';

const LIFT = { key: 'g', hint: 'The most that is added, at 60 dB SPL and below', minDb: 0, maxDb: 20 };
const SHELF_Q = { key: 'q', min: 0.3, max: 1.5, default: 0.6, shape: 'exponential' } as const;

export const params = defineParams({
  volume: gain({
    key: 'v',
    label: 'Volume',
    hint: 'Turn the music down here, and the correction follows',
    minDb: -60,
    maxDb: 12,
    defaultDb: -10,
  }),
  level: decibels({
    key: 'l',
    label: 'Level',
    hint: 'How loud the music is at your ears with Volume at 0 dB. Conversation is about 60',
    unit: 'dB SPL',
    step: 1,
    minDb: 50,
    maxDb: 100,
    defaultDb: 80,
  }),
  bass: group(
    { key: 'b', label: 'Bass' },
    {
      lift: decibels({ ...LIFT, label: 'Bass lift', defaultDb: 10 }),
      frequency: frequency({ key: 'f', label: 'Bass below', min: 40, max: 500, default: 150 }),
      q: continuous({ ...SHELF_Q, label: 'Bass Q' }),
    },
  ),
  treble: group(
    { key: 't', label: 'Treble' },
    {
      lift: decibels({ ...LIFT, label: 'Treble lift', defaultDb: 3 }),
      frequency: frequency({ key: 'f', label: 'Treble from', min: 2000, max: 16_000, default: 9000 }),
      q: continuous({ ...SHELF_Q, label: 'Treble Q' }),
    },
  ),
});

export class Loudness extends PluginBase<typeof params> {
  readonly key = 'loud';
  readonly name = 'Loudness';
  readonly description = 'A volume control that keeps quiet music full.';
  readonly explanation =
    'The quieter the music, the less the ear hears of its bass and its highest treble, so this adds back as much as you lose. Say once how loud you listen, then turn the music down with its Volume.';
  readonly params = params;
  readonly Processor = LoudnessProcessor;
  override readonly presets: Presets<typeof params> = {
    Evening: { volume: -8 },
    'Late night': { volume: -20, bass: { lift: 12 }, treble: { lift: 4 } },
    'Small speakers': { volume: -12, bass: { lift: 6, frequency: 220 } },
  };
}
