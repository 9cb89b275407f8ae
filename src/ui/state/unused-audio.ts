// Recordings that nothing here needs any more. They go only when the user says so, since a link may still name one.

import { assetIdsOf } from '@/formats/asset-ids';
import { isOnlyTab } from '@/storage/open-tabs';
import { deleteAssets, findUnusedAssets } from '@/storage/unused-assets';
import { chainsInHistory } from './chain';
import { shelf } from './open-text';
import { displaced, earlierChains } from './session';

export function findUnusedAudio(): Promise<string[]> {
  // Storage may have failed to take some of these, and never holds the others.
  const offered = [displaced.peek(), ...earlierChains.peek(), ...shelf.peek().map(({ opened }) => opened)];
  return findUnusedAssets(assetIdsOf([...chainsInHistory(), ...offered.flatMap((one) => one?.chain ?? [])]));
}

/** Throws an error that says why, if it is not safe. */
export async function deleteUnusedAudio(): Promise<void> {
  const unused = await findUnusedAudio();
  if (!(await isOnlyTab())) throw new Error('Close Tonepath’s other tabs first: one of them may still need these.');
  await deleteAssets(unused);
}
