import { effect } from '@preact/signals';
import { changeParams, findItem, switchItem } from '@/chain';
import { type JsonObject, sameJson } from '@/params';
import { type ScriptBase, updateListeners } from '@/plugin/script/base';
import { type ScriptPlugin, storedOf } from '@/plugin/script/script-plugin';
import { sound } from '../state/audio';
import { chain, edit } from '../state/chain';
import { mountScript } from './mount';
import { listenAs, type Message } from './page-host';

const MESSAGE_GAP_MS = 16;

/** The instance of a script's class behind one card. What it changes goes into the chain, and from there to the sound. */
export class LiveInstance {
  private readonly instance: ScriptBase;
  private readonly stops: (() => void)[];
  /** As the instance last gave them, which may be more complete than `stored`. */
  private settings: JsonObject;
  /** The latest message of each type, so that measurements cannot crowd out a rare one. */
  private readonly waiting = new Map<unknown, unknown>();
  private timer: number | undefined;

  constructor(
    private readonly plugin: ScriptPlugin,
    private readonly id: number,
    /** The settings in the chain that the instance is known to have. */
    public stored: JsonObject,
    parent: HTMLElement,
  ) {
    const instance = plugin.instantiate(stored, id);
    this.instance = instance;
    const unmount = mountScript(plugin.source, instance, parent);
    this.settings = storedOf(instance);
    this.stops = [
      effect(() => {
        const isOn = findItem(chain.value, id)?.on ?? true;
        if (instance.enabled !== isOn) instance.setEnabled(isOn);
      }),
      sound.sampleRate.subscribe((sampleRate) => this.announce(sampleRate)),
      listenAs(id, (message) => this.receive(message)),
      unmount,
    ];
    updateListeners.set(instance, () => this.update());
  }

  dispose(): void {
    updateListeners.delete(this.instance);
    clearTimeout(this.timer);
    for (const stop of this.stops) stop();
  }

  private update(): void {
    const { id, instance } = this;
    const settings = this.plugin.capture(instance);
    if (!sameJson(settings, this.settings)) {
      this.settings = settings;
      this.stored = settings;
      edit((chain) => changeParams(chain, id, () => settings));
    }
    if (typeof instance.enabled === 'boolean') edit((chain) => switchItem(chain, id, instance.enabled));
  }

  /** Equalizers draw for the rate that this message gives. */
  private announce(sampleRate: number): void {
    try {
      this.instance.onMessage({ pluginId: this.id, sampleRate });
    } catch {
      // Older scripts take every message for measurements.
    }
  }

  private receive(message: Message): void {
    this.waiting.set(message.type, message);
    if (this.timer === undefined) this.deliver();
  }

  private deliver(): void {
    const messages = [...this.waiting.values()];
    this.waiting.clear();
    this.timer = messages.length > 0 ? window.setTimeout(() => this.deliver(), MESSAGE_GAP_MS) : undefined;
    for (const message of messages) this.instance.onMessage(message);
  }
}
