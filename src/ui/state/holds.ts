// Effects that are in the chain but kept from playing, until they have been tried or the listener lets them.
// A hold is part of a card's state, so it survives a reload, an undo and being set aside, and never enters a link.

import { batch, computed, effect } from '@preact/signals';
import type { Hazard } from '@/audio/chain-trial';
import { allEffects, allItems, type Chain, type Item } from '@/chain';
import type { Snapshot } from '@/storage/chain-records';
import { setFlag } from './cards';
import { chains, isComparing, side, uiStateOf } from './chain';
import { dismiss, type Notice, notify } from './notices';

type Cause = Hazard | 'untried' | 'froze';
type Hold = Cause | 'pending';

const KEY = 'card:hold';
/** A link with more effects opens folded, since drawing all their views would stall the page. */
const MOST_OPEN_CARDS = 48;

const CAUSES: Readonly<Record<Cause, string>> = {
  ownSound: 'This chain makes a loud sound of its own. Turn your speakers or headphones down before you hear it.',
  loud: 'This chain is very much louder than the music. Turn your speakers or headphones down before you hear it.',
  heavy: 'This chain is too heavy for this device to play without gaps. Switch some of its effects off first.',
  untried: 'This chain could not be checked for loud sound. Turn your speakers or headphones down before you hear it.',
  froze: 'The last start never finished, and this chain may be the cause.',
};

export function holdOf(id: number): Hold | undefined {
  const hold = uiStateOf(id).value[KEY];
  if (hold === undefined || hold === 'pending') return hold;
  return Object.hasOwn(CAUSES, String(hold)) ? (hold as Cause) : 'untried';
}

/** Why an effect does not play, if it is held back. */
export const holdReasonOf = (id: number): string | undefined =>
  (holdOf(id) ?? 'pending') === 'pending' ? undefined : 'It is held back until you release it.';

export function setHold(ids: readonly number[], hold: Hold | undefined): void {
  batch(() => {
    for (const id of ids) {
      const { [KEY]: _, ...state } = uiStateOf(id).peek();
      uiStateOf(id).value = hold ? { ...state, [KEY]: hold } : state;
    }
  });
}

export const effectIds = (chain: Chain): number[] => allEffects(chain).map(({ id }) => id);

function fold(ids: readonly number[]): void {
  for (const id of ids) setFlag(id, 'folded', true);
}

/** Call it before a stranger's chain is put in place. It is then not heard until it has been tried. */
export function distrust(chain: Chain): void {
  const ids = effectIds(chain);
  setHold(ids, 'pending');
  if (ids.length > MOST_OPEN_CARDS) fold(ids);
}

/** The same for a chain that comes with the state of its cards. */
export function distrusted<One extends Snapshot>(snapshot: One): One {
  const { uiStates } = snapshot;
  const stateOf = ({ kind }: Item, at: number) => ({ ...uiStates[at], ...(kind === 'effect' && { [KEY]: 'pending' }) });
  return { ...snapshot, uiStates: allItems(snapshot.chain).map(stateOf) };
}

/** Runs nothing of the restored chains, neither their sound nor their views. */
export function holdAfterFreeze(): void {
  const ids = chains.peek().flatMap(effectIds);
  batch(() => {
    setHold(ids, 'froze');
    fold(ids);
  });
}

/** Of the chains that can be heard, the one at hand first. */
const held = computed(() => {
  const audible = isComparing.value ? [side.value, 1 - side.value] : [side.value];
  return audible.flatMap((at) => effectIds(chains.value[at])).filter(holdReasonOf);
});

function noticeOf(ids: readonly number[]): Notice {
  return {
    kind: 'warning',
    text: `${CAUSES[holdOf(ids[0]) as Cause]} Its effects are held back, so the music plays without them.`,
    actions: [{ label: 'Release them', run: () => setHold(ids, undefined) }],
  };
}

export function announceHolds(): void {
  // A notice that was dismissed comes back with the next edit, as it is the only way to release the effects.
  effect(() => {
    if (held.value.length === 0) return;
    const notice = noticeOf(held.value);
    notify(notice);
    return () => dismiss(notice);
  });
}
