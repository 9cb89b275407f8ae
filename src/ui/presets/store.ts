// Changes to the saved presets. Each resolves once it is on disk, and rejects, with a plain cause, if storage fails.

import { presetsToAdd } from '@/formats/merge-presets';
import type { Preset } from '@/formats/preset';
import { presetRecord, type SavedPreset } from '@/storage/preset-records';
import { deleteRecord, saveRecords, updateRecord } from '@/storage/records';
import { announcePresets, reloadPresets, savedPresets } from '../state/presets';
import { askToPersist, storageFaultOf } from '../state/saving';

async function commit(writing: Promise<unknown>): Promise<void> {
  await writing.catch((error) => Promise.reject(new Error(storageFaultOf(error))));
  void askToPersist();
  await announcePresets();
}

/** Adds those that are not there yet, and gives them. It never replaces one. */
export function addPresets(incoming: readonly Preset[]): Promise<Preset[]> {
  const add = async (): Promise<Preset[]> => {
    await reloadPresets();
    const added = presetsToAdd(savedPresets.peek(), incoming).map((one) => ({ ...one, id: crypto.randomUUID() }));
    await commit(saveRecords(added.map((one) => [presetRecord(one.id), one])));
    return added;
  };
  // Otherwise two tabs could both find a name free.
  return navigator.locks.request('tonepath-presets', add);
}

/** For presets from a file. Each gets a link's trial when it is opened, until it has passed. */
export const importPresets = (incoming: readonly Preset[]): Promise<Preset[]> =>
  addPresets(incoming.map((preset) => ({ ...preset, isUntried: true })));

/** The change is made to the preset as it is on disk, so what another tab did to it stays. Gives what was there. */
export async function changePreset(
  preset: SavedPreset,
  change: (now: SavedPreset) => SavedPreset,
): Promise<SavedPreset> {
  let before = preset;
  await commit(
    updateRecord(presetRecord(preset.id), (now = preset) => {
      before = now;
      return change(now);
    }),
  );
  return before;
}

/** If it fails, the preset is only tried once more. */
export async function markTried({ id }: SavedPreset): Promise<void> {
  const preset = savedPresets.peek().find((one) => one.id === id);
  if (preset) await changePreset(preset, (now) => ({ ...now, isUntried: false })).catch(() => undefined);
}

export const removePreset = ({ id }: SavedPreset): Promise<void> => commit(deleteRecord(presetRecord(id)));
