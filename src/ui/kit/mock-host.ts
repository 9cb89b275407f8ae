import { signal } from '@preact/signals';
import type { AnyPlugin, Asset, JsonObject } from '@/plugin';
import type { MeasurementListener, ViewHost } from './host';

/** Lets a view be rendered and used with no app and no audio behind it. */
export class MockHost implements ViewHost {
  readonly stored = signal<JsonObject>({});
  readonly uiState = signal<JsonObject>({});
  readonly sampleRate = signal(48_000);
  readonly channelCount = signal(2);
  readonly assets = new Map<string, Asset>();
  readonly listeners = new Set<MeasurementListener>();
  readonly sentMidi: number[][] = [];
  auditioned: JsonObject | undefined;
  /** How many gestures have begun and not ended. */
  openGestures = 0;

  constructor(
    readonly plugin: AnyPlugin,
    settings: object = {},
  ) {
    this.stored.value = plugin.params.write(settings as never);
  }

  /** Hands the view a measurement, as its processor would. */
  send(numbers: Float32Array): void {
    for (const listener of this.listeners) listener(numbers);
  }

  change(update: (stored: JsonObject) => JsonObject): void {
    this.stored.value = update(this.stored.peek());
  }

  grab(): void {
    this.openGestures++;
  }

  release(): void {
    this.openGestures--;
  }

  audition(stored?: JsonObject): void {
    this.auditioned = stored;
  }

  listen(listener: MeasurementListener): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  resetMeasurements(): void {}

  sendMidi(...message: [number, number, number]): void {
    this.sentMidi.push(message);
  }

  async importAsset(file: File): Promise<string> {
    return file.name;
  }

  async readAsset(id: string): Promise<Asset | undefined> {
    return this.assets.get(id);
  }
}
