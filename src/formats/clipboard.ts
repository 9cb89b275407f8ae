// Effects on the clipboard. Unlike a link or a preset, they are meant to join a chain, not to replace it.

import { type Item, newChain } from '@/chain';
import { isJsonArray, isJsonObject, type Json } from '@/params';
import { withoutCodeFence } from './open-chain';
import { toPresetFile } from './preset-file';

/** A preset with a mark, so that whatever opens a preset opens this too. */
export function toClipboardText(items: readonly Item[]): string {
  return JSON.stringify({ ...JSON.parse(toPresetFile(newChain(items))), clipboard: true });
}

/** Ours, or EffeTune's: a list of its entries, or one alone. `openChain` reads them all. */
export function isClipboardText(text: string): boolean {
  try {
    const json: Json = JSON.parse(withoutCodeFence(text));
    return isJsonArray(json) || (isJsonObject(json) && (json.clipboard === true || typeof json.nm === 'string'));
  } catch {
    return false;
  }
}
