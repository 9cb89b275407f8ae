// Moves the recordings that chains use between this device and files.

import type { Chain } from '@/chain';
import { assetIdsOf } from '@/formats/asset-ids';
import { type Assets, PRESET_EXTENSION } from '@/formats/preset-file';
import type { Asset } from '@/plugin';
import { keepAsset, readAsset } from '@/storage/assets';
import { sound } from '../state/audio';
import { download } from '../state/download';
import { warn } from '../state/notices';
import { askToPersist, storageFaultOf } from '../state/saving';

/** Gives a sentence for each kind of failure. A recording is kept under its own hash, so none can replace another. */
export async function keepAssets(assets: Assets): Promise<string[]> {
  const failures = new Set<string>();
  for (const [id, asset] of assets) {
    try {
      if ((await keepAsset(asset)) !== id) failures.add(`The audio "${id}" in the file is damaged.`);
    } catch (error) {
      failures.add(`Its audio cannot be saved on this device. ${storageFaultOf(error)}`);
    }
  }
  void askToPersist();
  // An effect that is open may have been waiting for one of them.
  sound.sendPrograms();
  return [...failures];
}

/** Downloads the file that `write` makes, given the recordings of `chains`. */
export async function saveWithAudio(
  name: string,
  chains: readonly Chain[],
  write: (assets: Assets) => string,
): Promise<void> {
  const ids = assetIdsOf(chains);
  const assets = new Map<string, Asset>();
  for (const id of ids) {
    const asset = await readAsset(id).catch(() => undefined);
    if (asset) assets.set(id, asset);
  }
  download(name + PRESET_EXTENSION, write(assets));
  const lacking = chains.filter((chain) => assetIdsOf([chain]).some((id) => !assets.has(id)));
  const names = new Set(lacking.map((chain) => chain.name || 'Untitled chain'));
  if (names.size > 0) warn('The file is saved, but these use audio that is not on this device:', [...names]);
}
