import type { OutputSettings } from '@/storage/settings-record';

const SAFEST_BUFFER_SECONDS = 0.15;

type RoutableContext = AudioContext & { setSinkId?(id: string): Promise<void> };

export const canChooseOutput = (): boolean => 'setSinkId' in AudioContext.prototype;

/** From the worklet to the ear, as far as the browser can safely tell. */
export function deviceLatencySeconds(context: AudioContext): number {
  // Firefox can deadlock, page and sound alike, if `outputLatency` is read while the audio thread is busy.
  const isSafeToAsk = !navigator.userAgent.includes('Firefox/');
  return context.baseLatency + (isSafeToAsk ? (context.outputLatency ?? 0) : 0);
}

/** Makes a context as close to the settings as the device allows, and says where it had to differ. */
export async function openContext(settings: OutputSettings, warn: (text: string) => void): Promise<AudioContext> {
  const latencyHint = settings.buffer === 'safest' ? SAFEST_BUFFER_SECONDS : settings.buffer;
  let context: RoutableContext;
  try {
    context = new AudioContext({ latencyHint, sampleRate: settings.sampleRate || undefined });
  } catch {
    context = new AudioContext({ latencyHint });
    warn(`This browser cannot run at ${settings.sampleRate} Hz, so it runs at ${context.sampleRate} Hz.`);
  }
  if (settings.deviceId) {
    await context.setSinkId?.(settings.deviceId).catch(() => {
      warn('The chosen output device is not there, so the default one is used.');
    });
  }
  const { destination } = context;
  destination.channelCount = Math.max(1, Math.min(settings.channelCount, destination.maxChannelCount));
  // Our channels are in their final order. Only mono and stereo are safe to leave to the browser.
  if (destination.channelCount > 2) destination.channelInterpretation = 'discrete';
  return context;
}
