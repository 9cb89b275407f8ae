// Apart from the rest of the importer, so that asking costs no download.

import { allEffects, type Chain, type Item } from '@/chain';

/** An EffeTune effect that we lack is kept under this prefix and its name, with its saved values as its parameters. */
export const KEPT_PREFIX = 'effetune:';

/** EffeTune's name for a kept effect, or undefined for any other item. */
export function keptName(item: Item): string | undefined {
  return item.kind === 'effect' && item.type.startsWith(KEPT_PREFIX) ? item.type.slice(KEPT_PREFIX.length) : undefined;
}

export const hasKeptEffects = (chain: Chain): boolean => allEffects(chain).some((item) => keptName(item) !== undefined);
