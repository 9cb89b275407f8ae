import { effect, signal } from '@preact/signals';
import type { Sound } from './sound';

export interface Live {
  readonly kind: 'input' | 'tab';
  readonly label: string;
  readonly stream: MediaStream;
}

/** Voice processing would pump and filter the music. */
const UNPROCESSED = { echoCancellation: false, noiseSuppression: false, autoGainControl: false };

export const canCaptureInput = (): boolean => navigator.mediaDevices?.getUserMedia !== undefined;

/** Only browsers that can silence the tab's own sound can capture it at all. */
export const canCaptureTab = (): boolean =>
  navigator.mediaDevices?.getDisplayMedia !== undefined &&
  'suppressLocalAudioPlayback' in navigator.mediaDevices.getSupportedConstraints();

function causeOf({ name, message }: Error, kind: Live['kind']): string {
  if (name === 'NotAllowedError' && kind === 'tab') return 'No tab was shared, so nothing changed.';
  if (name === 'NotAllowedError') {
    return 'The browser may not use the input. Allow the microphone in this site’s settings, then choose it again.';
  }
  if (name === 'NotFoundError' || name === 'OverconstrainedError') return 'That input device is not connected.';
  if (name === 'NotReadableError') return 'The input device cannot be read. Another program may be using it.';
  return `The source could not be opened: ${message}`;
}

/** An input device or another tab, as the chain's source. */
export class LiveSource {
  readonly current = signal<Live | undefined>(undefined);
  readonly isMuted = signal(false);

  constructor(
    private readonly sound: Sound,
    private readonly warn: (text: string) => void,
  ) {
    effect(() => sound.setSwitches({ isLive: this.current.value !== undefined && !this.isMuted.value }));
    effect(() => {
      const rig = sound.rig.value;
      const live = this.current.value;
      const node = live && rig?.context.createMediaStreamSource(live.stream);
      if (rig) node?.connect(rig.node);
      return () => node?.disconnect();
    });
  }

  /** An empty id takes the system's default. Resolves to whether it worked. */
  openInput(deviceId: string): Promise<boolean> {
    const audio = {
      ...UNPROCESSED,
      channelCount: this.sound.channelCount.peek(),
      ...(deviceId && { deviceId: { exact: deviceId } }),
    };
    return this.open('input', navigator.mediaDevices.getUserMedia({ audio }));
  }

  openTab(): Promise<boolean> {
    const options = {
      // Browsers share a tab's sound only along with its picture, so that is kept as cheap as can be.
      video: { displaySurface: 'browser', frameRate: 1, width: 160 },
      audio: { ...UNPROCESSED, channelCount: 2, suppressLocalAudioPlayback: true },
      // The whole system's sound, like this tab's, includes our own output and would feed back.
      systemAudio: 'exclude',
      monitorTypeSurfaces: 'exclude',
      selfBrowserSurface: 'exclude',
    };
    return this.open('tab', navigator.mediaDevices.getDisplayMedia(options));
  }

  close(): void {
    for (const track of this.current.peek()?.stream.getTracks() ?? []) track.stop();
    this.current.value = undefined;
  }

  private async open(kind: Live['kind'], request: Promise<MediaStream>): Promise<boolean> {
    void this.sound.start();
    const stream = await request.catch((error: Error) => this.warn(causeOf(error, kind)));
    if (!stream) return false;
    const [track] = stream.getAudioTracks();
    if (!track) {
      for (const other of stream.getTracks()) other.stop();
      this.warn('What was shared has no sound. Choose a tab, and switch on “Also share tab audio”.');
      return false;
    }
    this.close();
    track.addEventListener('ended', () => {
      if (this.current.peek()?.stream !== stream) return;
      this.close();
      this.warn(
        kind === 'tab' ? 'The tab is no longer shared.' : `${track.label} was disconnected. Choose an input to go on.`,
      );
    });
    this.isMuted.value = false;
    this.current.value = { kind, stream, label: kind === 'tab' ? 'Another tab' : track.label };
    void this.sound.start();
    return true;
  }
}
