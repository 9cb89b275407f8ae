// Opens chains from text: links, presets and EQ files, whether they were dropped, pasted or in the address.

import { computed, signal } from '@preact/signals';
import { type Chain, newChain, unsupportedParts } from '@/chain';
import type { OpenedChain, OpenOptions } from '@/formats/open-chain';
import { chain } from './chain';
import { distrust } from './holds';
import { panel, showPanel } from './layout';
import { reportAs, warn } from './notices';
import { findPlugin, loadPluginsOf } from './plugins';
import { displaced, type Origin, replaceChain, withKeptEffectsConverted } from './session';

/** A chain that is on offer in the presets panel, from a folder or from a file that holds several. */
export interface ShelfEntry {
  readonly name: string;
  readonly detail: string;
  /** Undefined for a file that has not been read yet. */
  readonly opened?: OpenedChain;
  open(): Promise<unknown>;
}

export const shelf = signal<readonly ShelfEntry[]>([]);

const lastEqFile = signal<{ chain: Chain; text: string; options: OpenOptions } | undefined>(undefined);
/** The EQ file that the chain came from, for as long as it has not been edited. */
export const freshEqFile = computed(() => (lastEqFile.value?.chain === chain.value ? lastEqFile.value : undefined));

export function putOnShelf(entries: readonly ShelfEntry[]): void {
  shelf.value = entries;
  showPanel('presets');
}

/** Any audio that the text carries is on this device by the time it resolves. */
export async function readChain(text: string, options: OpenOptions): Promise<OpenedChain> {
  const opened = await (await import('@/formats/open-chain')).openChain(text, options);
  const lost = opened.assets?.size ? await (await import('../presets/audio')).keepAssets(opened.assets) : [];
  return { ...opened, chain: await withKeptEffectsConverted(opened.chain), warnings: [...opened.warnings, ...lost] };
}

export async function showChain({ chain, warnings }: OpenedChain, origin: Origin): Promise<void> {
  await Promise.all([replaceChain(chain, origin), loadPluginsOf(chain)]);
  panel.value = 'chain';
  const problems = [...warnings, ...unsupportedParts(chain, findPlugin)];
  if (problems.length > 0) warn('The chain is open, but not all of it could be used.', problems);
}

/** Resolves to whether it worked. If not, a message says why, and the chain is as it was. */
export async function openText(text: string, origin: Origin, options: OpenOptions = {}): Promise<boolean> {
  const subject = options.fileName ? `“${options.fileName}”` : origin === 'link' ? 'The link' : 'The pasted text';
  const opened = await readChain(text, options).catch(reportAs(`${subject} cannot be opened.`));
  if (!opened) return false;
  if (opened.presets) {
    await import('../presets/import').then(
      ({ importOpened }) => importOpened([opened]),
      reportAs(`${subject} cannot be opened.`),
    );
    return true;
  }
  // A file with one chain is the user's own choice of that chain. In a collection, they have yet to meet each.
  if (!options.fileName || opened.collection)
    for (const one of [opened, ...(opened.collection ?? [])]) distrust(one.chain);
  await showChain(opened, origin);
  if (opened.isEqFile) lastEqFile.value = { chain: chain.peek(), text, options };
  if (opened.collection) {
    const detail = options.fileName ?? '';
    putOnShelf(
      opened.collection.map((one) => ({
        name: one.chain.name,
        detail,
        opened: one,
        open: () => showChain(one, 'preset'),
      })),
    );
  }
  return true;
}

/** Brings back the displaced chain, with the one that displaced it at its end. */
export function addToDisplaced(addition = chain.peek()): Promise<void> {
  const base = displaced.peek()?.chain ?? newChain([], addition.name);
  return replaceChain({ ...base, items: [...base.items, ...addition.items] });
}

/** Puts the fresh EQ file on one side only. The displaced chain comes back too, as it may hold the other side. */
export async function narrowEqFileTo(side: 'left' | 'right'): Promise<void> {
  const file = freshEqFile.peek();
  const opened =
    file && (await readChain(file.text, { ...file.options, side }).catch(reportAs('The file cannot go to one side.')));
  if (opened) await addToDisplaced(opened.chain);
}
