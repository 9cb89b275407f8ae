// All that a chain with effects needs. It loads on demand, which keeps it off the first screen.

import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { allEffects } from '@/chain';
import { usedBuses } from '@/chain/buses';
import { chain, soloId } from '../state/chain';
import { CardList } from './card-list';
import { Lanes } from './lanes';
import { useCardFocus } from './use-card-focus';
import './cards.css';
import './lanes.css';

export { ChainStatus } from './chain-status';

/** From this many effects, cards are laid out only near the screen, and the scroll bar is a guess until they were. */
const LONG_CHAIN = 12;

export function ChainCards(): JSX.Element {
  const root = useRef<HTMLDivElement>(null);
  const effects = allEffects(chain.value);
  const buses = usedBuses(effects);
  useCardFocus(root, chain.value);
  return (
    <div
      ref={root}
      class="chain-cards"
      data-has-solo={soloId.value !== undefined || undefined}
      data-long={effects.length >= LONG_CHAIN || undefined}
      data-lanes={buses.length > 1 || undefined}
      style={{ '--lanes': buses.length }}
    >
      {buses.length > 1 && <Lanes buses={buses} />}
      <CardList items={chain.value.items} />
    </div>
  );
}
