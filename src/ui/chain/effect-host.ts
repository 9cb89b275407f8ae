import { computed, type ReadonlySignal, type Signal, signal } from '@preact/signals';
import { library } from '@/audio/library';
import { changeEffect, changeParams, type Effect, findItem, withoutListItem } from '@/chain';
import type { AnyPlugin, Asset, JsonObject, Path } from '@/plugin';
import { readAsset } from '@/storage/assets';
import type { MeasurementListener, ViewHost } from '../kit/host';
import { sound } from '../state/audio';
import { audition, chain, edit, grab, release, uiStateOf } from '../state/chain';
import { askToPersist } from '../state/saving';

/** Ties a view to one effect of the chain. */
export class EffectHost implements ViewHost {
  readonly effect: ReadonlySignal<Effect>;
  readonly stored: ReadonlySignal<JsonObject>;
  readonly uiState: Signal<JsonObject>;
  readonly sampleRate = sound.sampleRate;
  readonly channelCount: ReadonlySignal<number>;
  readonly isInSight = signal(false);
  readonly grab = grab;
  readonly release = release;
  readonly id: number;

  constructor(
    readonly plugin: AnyPlugin,
    first: Effect,
  ) {
    let last = first;
    // A removed effect's view may render once more before it goes.
    const effect = computed(() => {
      last = (findItem(chain.value, first.id) as Effect | undefined) ?? last;
      return last;
    });
    this.effect = effect;
    this.id = first.id;
    this.stored = computed(() => effect.value.params);
    this.uiState = uiStateOf(first.id);
    this.channelCount = computed(() => {
      const { channels } = effect.value;
      const present = sound.channelCount.value;
      return channels === 'all' ? present : Math.max(1, channels.filter((channel) => channel < present).length);
    });
  }

  change(update: (stored: JsonObject) => JsonObject): void {
    edit((chain) => changeParams(chain, this.id, update));
  }

  forgetListItem(list: Path, position: number): void {
    const modulations = withoutListItem(this.effect.peek().modulations, this.plugin, list, position);
    edit((chain) => changeEffect(chain, this.id, { modulations }));
  }

  sendMidi(status: number, first: number, second: number): void {
    sound.sendMidi(status, first, second);
  }

  audition(stored?: JsonObject): void {
    audition(this.id, stored);
  }

  listen(listener: MeasurementListener): () => void {
    let stop: (() => void) | undefined;
    const stopFollowing = this.isInSight.subscribe((isInSight) => {
      stop?.();
      stop = isInSight ? sound.measurements.listen(this.id, listener) : undefined;
    });
    return () => {
      stopFollowing();
      stop?.();
    };
  }

  resetMeasurements(): void {
    sound.measurements.reset(this.id);
  }

  importAsset(file: File): Promise<string> {
    void askToPersist();
    return library().importAsset(file);
  }

  readAsset(id: string): Promise<Asset | undefined> {
    return readAsset(id).catch(() => undefined);
  }
}
