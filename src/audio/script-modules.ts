import hostUrl from '@worklet/script-host.ts?thread';
import type { Slot } from '@/plugin';
import { loadBody } from '@/plugin/script/bodies';
import { withModuleUrl } from '@/plugin/script/import-code';
import { snapshotOf } from '@/plugin/script/processor';

const added = new WeakMap<AudioWorklet, Set<string>>();

/** Gives a worklet the code that these slots of script plugins need, unless it has it. */
export async function addScriptModules(worklet: AudioWorklet, slots: readonly Slot[]): Promise<void> {
  if (!added.has(worklet)) await worklet.addModule(hostUrl);
  const known = added.get(worklet) ?? new Set();
  added.set(worklet, known);
  for (const slot of slots) {
    const { bodyId } = snapshotOf(slot);
    const identity = `${JSON.stringify(slot.type)}, ${bodyId}`;
    if (known.has(identity)) continue;
    await loadBody(bodyId, (factory) =>
      withModuleUrl(`registerScript(${identity}, ${factory});`, (url) => worklet.addModule(url)),
    );
    known.add(identity);
  }
}
