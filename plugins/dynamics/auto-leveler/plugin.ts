import { decibels, defineParams, milliseconds, PluginBase, type Presets, seconds, toggle } from '@/plugin';
import { AutoLevelerProcessor, LONGEST_WINDOW_SECONDS } from './processor';

export const params = defineParams({
  target: decibels({
    key: 't',
    label: 'Target',
    hint: 'The loudness to aim for',
    unit: 'LUFS',
    minDb: -36,
    maxDb: 0,
    defaultDb: -18,
  }),
  window: seconds({
    key: 'w',
    label: 'Window',
    hint: 'How far back it listens',
    min: 0.4,
    max: LONGEST_WINDOW_SECONDS,
    default: 3,
  }),
  maxBoost: decibels({ key: 'b', label: 'Most boost', minDb: 0, maxDb: 24, defaultDb: 6 }),
  maxCut: decibels({ key: 'c', label: 'Most cut', minDb: 0, maxDb: 36, defaultDb: 18 }),
  attack: milliseconds({ key: 'a', label: 'Attack', hint: 'How fast it turns down', min: 1, max: 5000, default: 300 }),
  release: milliseconds({
    key: 'l',
    label: 'Release',
    hint: 'How fast it turns up',
    min: 10,
    max: 20_000,
    default: 5000,
  }),
  gate: decibels({
    key: 'g',
    label: 'Gate',
    hint: 'Anything quieter is a pause',
    unit: 'LUFS',
    minDb: -96,
    maxDb: -24,
    defaultDb: -50,
  }),
  holds: toggle({
    key: 'h',
    label: 'Hold in pauses',
    hint: 'The music comes back at the level it had. Off, the gain returns to 0 dB, which keeps hiss down',
    default: true,
  }),
});

export class AutoLeveler extends PluginBase<typeof params> {
  readonly key = 'lev';
  readonly name = 'Auto Leveler';
  readonly description = 'Keeps the loudness steady from track to track.';
  readonly explanation =
    'It measures how loud the last few seconds were and slowly turns the volume towards a target, as you would by hand. Use it for mixed playlists, podcasts and films, with a Limiter after it if it may boost.';
  readonly params = params;
  readonly Processor = AutoLevelerProcessor;
  override readonly presets: Presets<typeof params> = {
    Playlist: { window: 10, attack: 2000, release: 15_000 },
    Podcast: { window: 1, maxBoost: 12, attack: 100, release: 1500, gate: -45 },
    'Film at night': { target: -26, window: 1.5, maxBoost: 12, maxCut: 24, attack: 50, release: 2500 },
  };
}
