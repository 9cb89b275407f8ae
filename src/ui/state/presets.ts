// The presets that there are. Whatever changes the user's own is in ../presets/, and loads on demand.

import { signal } from '@preact/signals';
import { latestWins } from '@/audio/latest-wins';
import type { FactoryChainName } from '@/formats/factory';
import { PRESET_PREFIX, presetRecord, type SavedPreset } from '@/storage/preset-records';
import { isNewer, readOrSetAside, recordsUnder } from '@/storage/records';
import { chain } from './chain';
import { reportAs } from './notices';
import { showChain } from './open-text';
import { warnOfLoading, warnOfStorage } from './saving';

type Actions = typeof import('../presets/actions');

export const STARTER_CHAIN: FactoryChainName = 'EQ and meter';

/** In the order of their names. */
export const savedPresets = signal<readonly SavedPreset[]>([]);
let otherTabs: BroadcastChannel | undefined;

export async function openFactoryChain(name: FactoryChainName): Promise<void> {
  const factory = await import('@/formats/factory/chains').catch(reportAs('The preset could not be loaded.'));
  if (factory) await showChain({ chain: factory.factoryChain(name), warnings: [] }, 'preset');
}

export async function withPresets(use: (actions: Actions) => unknown): Promise<void> {
  await import('../presets/actions').then(use, reportAs('That part of the app could not be loaded.'));
}

export const askToSaveChain = (): Promise<void> => withPresets(({ askToSave }) => askToSave({ chain: chain.peek() }));
export const saveChainFile = (): Promise<void> =>
  withPresets(({ exportPreset }) => exportPreset({ chain: chain.peek() }));

async function readPreset([id, saved]: [string, unknown]): Promise<SavedPreset | undefined> {
  const kind = presetRecord(id);
  // A tab with a newer version of the app may be using it.
  return isNewer(kind, saved) ? undefined : readOrSetAside(kind, saved).catch(warnOfLoading);
}

export const reloadPresets = latestWins<void>(async () => {
  const records = await recordsUnder(PRESET_PREFIX).catch(warnOfStorage);
  if (!records) return;
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  const presets = (await Promise.all(records.map(readPreset))).filter((preset) => preset !== undefined);
  savedPresets.value = presets.sort((a, b) => compare(a.chain.name, b.chain.name));
});

/** Has every tab, this one too, read the presets again. */
export function announcePresets(): Promise<void> {
  otherTabs?.postMessage('changed');
  return reloadPresets();
}

export function restorePresets(): Promise<void> {
  otherTabs = new BroadcastChannel('tonepath-presets');
  otherTabs.onmessage = () => reloadPresets();
  return reloadPresets();
}
