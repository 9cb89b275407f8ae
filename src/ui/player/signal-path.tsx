import type { JSX } from 'preact';
import { deviceLatencySeconds } from '@/audio/open-context';
import { live, player, sound } from '../state/audio';
import { layoutName } from '../words';

const kilohertz = (hz: number): string => `${Number((hz / 1000).toFixed(2))} kHz`;
const layout = (channelCount: number): string => layoutName(channelCount).toLowerCase();

function describeSource(): string[] {
  const facts = player.facts.value;
  if (live.current.value) return ['Live'];
  if (!facts) return [];
  const { formatName, bitsPerSample, sampleRate, channelCount } = facts;
  // Its notes are played at the engine's own rate.
  if (formatName === 'MIDI') return [formatName];
  const isResampled = sampleRate !== sound.sampleRate.value;
  const format = [
    formatName,
    bitsPerSample && `${bitsPerSample} bit`,
    isResampled && kilohertz(sampleRate),
    channelCount !== 2 && layout(channelCount),
  ];
  return [
    format.filter(Boolean).join(' '),
    ...(channelCount > sound.channelCount.value ? ['mixed down'] : []),
    ...(isResampled ? ['resampled'] : []),
  ];
}

/** The way from the file to the speakers, in a line. */
export function SignalPath(): JSX.Element | null {
  const context = sound.rig.value?.context;
  if (!context) return null;
  const deviceSeconds = sound.isRunning.value ? deviceLatencySeconds(context) : 0;
  const latencyMs = 1000 * (sound.latencyFrames.value / context.sampleRate + deviceSeconds);
  const engine =
    `${kilohertz(context.sampleRate)} ${sound.channelCount.value === 2 ? '' : layout(sound.channelCount.value)}`.trim();
  const text = `${[...describeSource(), engine].join(' → ')} · ${Math.round(latencyMs)} ms`;
  return (
    <p class="signal-path muted one-line" title={`${text} of latency`}>
      {text}
    </p>
  );
}
