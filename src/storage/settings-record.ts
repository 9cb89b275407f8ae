import * as v from 'valibot';
import type { RecordKind } from './records';

export const SAMPLE_RATES = [44_100, 48_000, 88_200, 96_000, 176_400, 192_000] as const;
export const CHANNEL_COUNTS = [1, 2, 4, 6, 8] as const;

// Each setting falls back on its own, so that one bad value costs no other. Unknown ones are kept.
const SETTINGS = v.looseObject({
  theme: v.fallback(v.picklist(['dark', 'light', 'system']), 'dark'),
  /** The slider's position, from 0 to 100. */
  volume: v.fallback(v.pipe(v.number(), v.minValue(0), v.maxValue(100)), 100),
  isLimited: v.fallback(v.boolean(), true),
  replayGain: v.fallback(v.picklist(['off', 'track', 'album']), 'off'),
  /** Zero leaves it to the device. */
  sampleRate: v.fallback(v.picklist([0, ...SAMPLE_RATES]), 0),
  /** Empty for the system's default. */
  deviceId: v.fallback(v.string(), ''),
  channelCount: v.fallback(v.picklist(CHANNEL_COUNTS), 2),
  buffer: v.fallback(v.picklist(['interactive', 'balanced', 'playback', 'safest']), 'playback'),
});

export type Settings = { readonly [Key in keyof typeof SETTINGS.entries]: v.InferOutput<typeof SETTINGS>[Key] };
export type OutputSettings = Pick<Settings, 'sampleRate' | 'deviceId' | 'channelCount' | 'buffer'>;

export function outputOf({ sampleRate, deviceId, channelCount, buffer }: Settings): OutputSettings {
  return { sampleRate, deviceId, channelCount, buffer };
}

export const DEFAULT_SETTINGS: Settings = v.parse(SETTINGS, {});

export const settingsRecord: RecordKind<Settings> = {
  key: 'settings',
  label: 'saved settings',
  version: 1,
  encode: (settings) => ({ settings }),
  decode: (saved) => v.parse(v.object({ settings: SETTINGS }), saved).settings,
};
