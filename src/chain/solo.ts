import { activeEffects, type Chain } from './document';
import { findItem } from './edits';

/** A chain of one item alone, switched on, with the sources that may drive it. An effect is put on Main, since nothing would feed its own bus. */
export function soloed(chain: Chain, id: number | undefined): Chain {
  const item = id === undefined ? undefined : findItem(chain, id);
  if (!item) return chain;
  const sources = activeEffects(chain).filter(
    (effect) => effect.tag > 0 && !findItem({ ...chain, items: [item] }, effect.id),
  );
  return {
    ...chain,
    items: [...sources, item.kind === 'group' ? { ...item, on: true } : { ...item, on: true, input: 0, output: 0 }],
  };
}
