// What is heard of the two chains and the dry music.

import { computed, signal } from '@preact/signals';
import type { Listening } from '@worklet/messages';
import { newChain } from '@/chain';
import type { Side } from '@/storage/chain-records';
import { asHeard, chains, isBypassed, isComparing, side } from './chain';

const NO_CHAIN = newChain();

export const matchesChains = signal(true);
/** Outside a comparison. It starts off, so that a bypass gives the very samples of the music. */
export const matchesBypass = signal(false);
export const hearsDifference = signal(false);
/** In a blind test: the chain that is heard, and how many switches there have been. Nothing may show it. */
export const blindChoice = signal<{ readonly chain: Side; readonly dips: number } | undefined>(undefined);
export const isBlind = computed(() => blindChoice.value !== undefined);

/** The chain at hand outside a comparison. In one, switching sides must not count as an edit. */
const onlySide = computed(() => (isComparing.value ? undefined : side.value));

/** A and B as the engine should run them. A blind test is of the whole chains, with no solo. */
export const runningChains = computed(() =>
  isBlind.value
    ? chains.value
    : chains.value.map((chain, at) => ((onlySide.value ?? at) === at ? asHeard(chain) : NO_CHAIN)),
);

export const listening = computed((): Listening => {
  if (blindChoice.value) return { ...blindChoice.value, hearing: 'chain', isComparing: true, isMatched: true };
  return {
    chain: side.value,
    hearing: isBypassed.value ? 'bypass' : isComparing.value && hearsDifference.value ? 'difference' : 'chain',
    isComparing: isComparing.value,
    isMatched: (isComparing.value ? matchesChains : matchesBypass).value,
    dips: undefined,
  };
});
