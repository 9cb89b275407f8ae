// What scripts find on the app's page, and the way from their processors to it.

import { ScriptPlugin } from '@/plugin/script/script-plugin';
import type { ScriptSource } from '@/plugin/script/source';
import { sound } from '../state/audio';
import { markRunning } from '../state/safe-start';

/** Stands in for the worklet's port. It outlasts any rig, and carries only what scripts have sent. */
export const port = new MessageChannel().port1;

sound.onScriptMessage = (data) => port.dispatchEvent(new MessageEvent('message', { data }));

Object.defineProperties(window, {
  workletNode: { configurable: true, writable: true, value: { port } },
  audioContext: { configurable: true, get: () => sound.rig.peek()?.context, set() {} },
});

export function loadOnPage(source: ScriptSource): Promise<ScriptPlugin> {
  return ScriptPlugin.load(source, {}, () => markRunning(source.name));
}
