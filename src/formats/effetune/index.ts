// The EffeTune importer. It pulls in most effects, so load it with `import()`.

import { newChain } from '@/chain';
import { isJsonArray, type Json } from '@/params';
import type { OpenedChain } from '../open-chain';
import { checkContent, checkItemCount, toStored } from '../stored-chain';
import { convertKeptEffects } from './convert';
import { readEntries } from './entries';
import { findChains, type SavedChain } from './forms';

export { convertKeptEffects };

/** A collection is converted whole, and fitting a reverb takes milliseconds. */
const MAX_PRESETS = 1000;
const MAX_COLLECTED_EFFECTS = 5000;

/** Opens a list of entries in either of EffeTune's shapes. */
export function openEntries(entries: Json | undefined, name = ''): OpenedChain {
  if (!isJsonArray(entries)) throw new Error('The EffeTune preset is not valid: its effects must be a list.');
  checkItemCount(entries.length);
  const opened = convertKeptEffects(newChain(readEntries(entries), name));
  checkContent(toStored(opened.chain));
  return opened;
}

/** Opens any JSON that EffeTune writes, or gives undefined if it is something else. */
export function openEffeTune(json: Json, fileName = ''): OpenedChain | undefined {
  // EffeTune exports a preset without its name, and names the file after it.
  const chains = findChains(json, fileName.replace(/^.*[\\/]/s, '').replace(/\.[a-z_]+$/i, ''));
  if (chains.length === 0) return undefined;
  return chains.length === 1 ? openEntries(chains[0].entries, chains[0].name) : openCollection(chains);
}

/** One damaged preset does not cost the user the rest. */
function openCollection(chains: readonly SavedChain[]): OpenedChain {
  if (chains.length > MAX_PRESETS) throw new Error(`It holds ${chains.length} presets; the limit is ${MAX_PRESETS}.`);
  const count = chains.reduce((sum, { entries }) => sum + (isJsonArray(entries) ? entries.length : 0), 0);
  if (count > MAX_COLLECTED_EFFECTS) {
    throw new Error(`Its presets hold ${count} effects in all; the limit is ${MAX_COLLECTED_EFFECTS}.`);
  }
  const failures: string[] = [];
  const collection = chains.flatMap(({ name, entries }) => {
    try {
      return openEntries(entries, name);
    } catch (error) {
      failures.push(`"${name}" cannot be opened. ${(error as Error).message}`);
      return [];
    }
  });
  if (collection.length === 0) throw new Error(failures[0]);
  const [{ chain, warnings }] = collection;
  const choice = `It holds ${chains.length} chains, and "${chain.name}" is the one that was opened.`;
  return { chain, warnings: [choice, ...failures, ...warnings], collection };
}
