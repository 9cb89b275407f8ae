import type { Chain } from './document';
import { findItem } from './edits';

/** A chain of one item alone, switched on. An effect is put on Main, since nothing would feed its own bus. */
export function soloed(chain: Chain, id: number | undefined): Chain {
  const item = id === undefined ? undefined : findItem(chain, id);
  if (!item) return chain;
  return {
    ...chain,
    items: [item.kind === 'group' ? { ...item, on: true } : { ...item, on: true, input: 0, output: 0 }],
  };
}
