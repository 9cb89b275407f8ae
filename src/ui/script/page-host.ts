// What scripts find on the app's page, and the way from their processors to it.

import { ScriptPlugin } from '@/plugin/script/script-plugin';
import type { ScriptSource } from '@/plugin/script/source';
import { sound } from '../state/audio';
import { markRunning } from '../state/safe-start';

export interface Message {
  readonly pluginId?: unknown;
  readonly type?: unknown;
}

/** Stands in for the worklet's port. It outlasts any rig, and carries only what scripts have sent. */
const port = new MessageChannel().port1;

const MOST_UNHEARD = 256;
const listeningIds = new Set<unknown>();
/** A processor may start before its card is shown, so its latest message of each type waits for the instance. */
const unheard = new Map<string, Message>();

function dispatch(data: unknown): void {
  port.dispatchEvent(new MessageEvent('message', { data }));
}

sound.onScriptMessage = (data) => {
  const message = data as Message | null;
  if (typeof message?.pluginId === 'number' && !listeningIds.has(message.pluginId)) {
    unheard.set(`${message.pluginId} ${message.type}`, message);
    if (unheard.size > MOST_UNHEARD) unheard.delete([...unheard.keys()][0]);
  }
  dispatch(data);
};

/** Gives an effect's instance its messages, first those that it missed. Returns the function that stops it. */
export function listenAs(id: number, receive: (message: Message) => void): () => void {
  const listener = ({ data }: MessageEvent<Message | null>): void => {
    if (data?.pluginId === id) receive(data);
  };
  port.addEventListener('message', listener);
  listeningIds.add(id);
  for (const [key, message] of unheard) {
    if (message.pluginId !== id) continue;
    unheard.delete(key);
    dispatch(message);
  }
  return () => {
    listeningIds.delete(id);
    port.removeEventListener('message', listener);
  };
}

Object.defineProperties(window, {
  workletNode: { configurable: true, writable: true, value: { port } },
  audioContext: { configurable: true, get: () => sound.rig.peek()?.context, set() {} },
});

export function loadOnPage(source: ScriptSource): Promise<ScriptPlugin> {
  return ScriptPlugin.load(source, {}, () => markRunning(source.name));
}
