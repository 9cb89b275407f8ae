import { activeEffects, type Chain, newEffect } from './document';
import { insertItem } from './edits';

const RACK = 'rack';

/** A chain that can play MIDI: the same one if a Rack is on, or else with a default Rack at its top. */
export function withRack(chain: Chain): Chain {
  return activeEffects(chain).some(({ type }) => type === RACK)
    ? chain
    : insertItem(chain, newEffect(RACK), { index: 0 });
}
