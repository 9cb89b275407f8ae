// The EffeTune importer. It pulls in most effects, so load it with `import()`.

import { newChain } from '@/chain';
import type { Json } from '@/params';
import type { OpenedChain } from '../open-chain';
import { convertKeptEffects } from './convert';
import { readEntries } from './entries';

export { convertKeptEffects };

/** Opens a list of entries in either of EffeTune's shapes. */
export function openEntries(entries: readonly Json[], name = ''): OpenedChain {
  return convertKeptEffects(newChain(readEntries(entries), name));
}
