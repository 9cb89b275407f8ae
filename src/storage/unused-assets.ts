import { ASSET_PREFIX, assetRecord } from './assets';
import { allKeys, deleteRecord, rawRecord, UNREADABLE_PREFIX } from './records';

const holdsSamples = (key: string): boolean => key.replace(UNREADABLE_PREFIX, '').startsWith(ASSET_PREFIX);

/**
 * The recordings that are named neither in `needed` nor in any record. Records are searched as text, so that those
 * which were set aside, or are from a newer version, count too.
 */
export async function findUnusedAssets(needed: readonly string[]): Promise<string[]> {
  const keys = await allKeys();
  const text = JSON.stringify([needed, await Promise.all(keys.filter((key) => !holdsSamples(key)).map(rawRecord))]);
  const ids = keys.filter((key) => key.startsWith(ASSET_PREFIX)).map((key) => key.slice(ASSET_PREFIX.length));
  return ids.filter((id) => !text.includes(id));
}

export async function deleteAssets(ids: readonly string[]): Promise<void> {
  await Promise.all(ids.map((id) => deleteRecord(assetRecord(id))));
}
