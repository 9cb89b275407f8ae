import { allEffects, type Item, newChain, unsupportedParts } from '@/chain';
import type { Ids } from '@/chain/arrange';
import { isClipboardText, toClipboardText } from '@/formats/clipboard';
import { targetIds } from '../state/cards';
import { distrust } from '../state/holds';
import { panel } from '../state/layout';
import { inform, reportAs, warn } from '../state/notices';
import { openText } from '../state/open-text';
import { findPlugin, loadPluginsOf } from '../state/plugins';
import { withKeptEffectsConverted } from '../state/session';
import { whenReady } from '../state/start';
import { counted } from '../words';
import { insertCards } from './apply';

/** Stands in where the browser refuses its clipboard. */
let lastCopied = '';

export async function copyItems(items: readonly Item[]): Promise<void> {
  const what = counted(allEffects(newChain(items)).length, 'effect');
  lastCopied = toClipboardText(items);
  try {
    await navigator.clipboard.writeText(lastCopied);
    inform(`${what} on the clipboard.`);
  } catch {
    inform(`The browser refused its clipboard. Paste from a menu in this window to get ${what}.`);
  }
}

export async function pasteFromClipboard(afterIds: Ids): Promise<void> {
  const text = (await navigator.clipboard?.readText().catch(() => '')) || lastCopied;
  if (text.trim()) await pasteText(text, afterIds);
  else inform('There is nothing to paste, or the browser does not allow reading the clipboard.');
}

/** Copied effects join the chain. Any other text, such as a link, is opened. */
export async function pasteText(text: string, afterIds = targetIds()): Promise<void> {
  await whenReady;
  if (isClipboardText(text)) await insertText(text, afterIds).catch(reportAs('The effects cannot be pasted.'));
  else await openText(text, 'file');
}

async function insertText(text: string, afterIds: Ids): Promise<void> {
  const opened = await (await import('@/formats/open-chain')).openChain(text);
  const pasted = await withKeptEffectsConverted(opened.chain);
  if (pasted.items.length === 0) throw new Error('The text holds none.');
  await loadPluginsOf(pasted);
  if (text !== lastCopied) distrust(pasted);
  panel.value = 'chain';
  insertCards(pasted.items, afterIds);
  const problems = [...opened.warnings, ...unsupportedParts(pasted, findPlugin)];
  if (problems.length > 0) warn('Not all that was pasted could be used.', problems);
}
