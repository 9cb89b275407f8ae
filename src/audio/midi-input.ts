import { signal } from '@preact/signals';
import { ALL_NOTES_OFF, CONTROL_CHANGE, SUSTAIN_PEDAL } from '@/plugin/midi';

export type MidiListener = (status: number, first: number, second: number) => void;

const CHANNEL_COUNT = 16;
const SYSTEM = 0xf0;

export const canUseMidi = (): boolean => 'requestMIDIAccess' in navigator;

/** Every MIDI device that is plugged in, now or later. */
export class MidiInput {
  /** Undefined until the browser has allowed MIDI. */
  readonly deviceNames = signal<readonly string[] | undefined>(undefined);
  private readonly listeners = new Set<MidiListener>();
  private connected = new Set<MIDIInput>();

  /** Returns the function that ends the subscription. */
  listen(listener: MidiListener): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  private send(status: number, first: number, second: number): void {
    for (const listener of this.listeners) listener(status, first, second);
  }

  /** The browser may ask the user. Throws an error that names the cause. */
  async connect(): Promise<void> {
    if (this.deviceNames.peek()) return;
    if (!canUseMidi()) throw new Error('This browser has no Web MIDI. Chrome, Edge and Firefox do.');
    const access = await navigator.requestMIDIAccess().catch(({ name, message }: Error) => {
      throw new Error(
        name === 'InvalidStateError'
          ? `The system’s MIDI service failed: ${message}`
          : 'The browser refused. Allow MIDI in this site’s settings.',
      );
    });
    access.onstatechange = () => this.follow(access);
    this.follow(access);
  }

  /** Connects only if that needs no question. */
  async reconnect(): Promise<void> {
    const permission = await navigator.permissions?.query({ name: 'midi' }).catch(() => undefined);
    if (permission?.state === 'granted') await this.connect().catch(() => undefined);
  }

  private follow({ inputs }: MIDIAccess): void {
    const present = [...inputs.values()].filter(({ state }) => state === 'connected');
    if ([...this.connected].some((input) => !present.includes(input))) this.releaseNotes();
    for (const input of present) {
      input.onmidimessage = ({ data }) => data && data[0] < SYSTEM && this.send(data[0], data[1] ?? 0, data[2] ?? 0);
    }
    this.connected = new Set(present);
    this.deviceNames.value = present.map(({ name }) => name ?? 'A MIDI device');
  }

  /** A device that is pulled out can no longer let go of its keys or its pedal. */
  private releaseNotes(): void {
    for (let channel = 0; channel < CHANNEL_COUNT; channel++) {
      this.send(CONTROL_CHANGE | channel, SUSTAIN_PEDAL, 0);
      this.send(CONTROL_CHANGE | channel, ALL_NOTES_OFF, 0);
    }
  }
}
