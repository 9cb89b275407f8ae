import type { ReadonlySignal, Signal } from '@preact/signals';
import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { AnyPlugin, Asset, JsonObject, Path } from '@/plugin';

/** The numbers are valid only during the call. */
export type MeasurementListener = (numbers: Float32Array) => void;

/** All that a view knows of the app. Views reach it through the hooks, and a mock can stand in for it. */
export interface ViewHost {
  readonly plugin: AnyPlugin;
  /** The effect's parameters, in stored form. */
  readonly stored: ReadonlySignal<JsonObject>;
  readonly uiState: Signal<JsonObject>;
  readonly sampleRate: ReadonlySignal<number>;
  /** How many channels the effect works on. */
  readonly channelCount: ReadonlySignal<number>;
  change(update: (stored: JsonObject) => JsonObject): void;
  /** Told when a list is about to lose an item, so that what refers to its items can follow. */
  forgetListItem?(list: Path, position: number): void;
  /** Changes from here to the matching `release` are one undo step. */
  grab(): void;
  release(): void;
  /** Plays other parameters without storing them, until it is called with none. */
  audition(stored?: JsonObject): void;
  /** Returns the function that ends the subscription. Nothing arrives while the view is out of sight. */
  listen(listener: MeasurementListener): () => void;
  /** Calls the processor's method of the same name. */
  resetMeasurements(): void;
  /** Plays a MIDI channel message, as if a device had sent it. */
  sendMidi(status: number, first: number, second: number): void;
  /** Keeps an audio file on this device and gives its id. Throws an error that names the cause. */
  importAsset(file: File): Promise<string>;
  readAsset(id: string): Promise<Asset | undefined>;
}

export const ViewHostContext = createContext<ViewHost | undefined>(undefined);

export function useHost(): ViewHost {
  const host = useContext(ViewHostContext);
  if (!host) throw new Error('A view must be rendered inside a ViewHostContext.');
  return host;
}
