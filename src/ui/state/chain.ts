// The chain that is being edited, with its undo history and the state of its cards.

import { computed, type Signal, signal } from '@preact/signals';
import { allItems, type Chain, changeParams, newChain, record, redo, soloed, startHistory, undo } from '@/chain';
import { checkChainSize } from '@/formats/stored-chain';
import type { JsonObject } from '@/params';
import type { Snapshot } from '@/storage/chain-records';
import { reportAs } from './notices';

const history = signal(startHistory(newChain()));
const openGestures = signal(0);
let hasGestureEdited = false;
const uiStates = new Map<number, Signal<JsonObject>>();
const auditions = signal<ReadonlyMap<number, JsonObject>>(new Map());

export const chain = computed(() => history.value.present);
export const canUndo = computed(() => history.value.past.length > 0);
export const canRedo = computed(() => history.value.future.length > 0);
export const isInGesture = computed(() => openGestures.value > 0);
export const isBypassed = signal(false);
/** The effect that is heard alone. */
export const soloId = signal<number | undefined>(undefined);

/** The chain as it should sound, with any solo, and whatever is being auditioned, in place. */
export const heardChain = computed(() =>
  [...auditions.value].reduce(
    (heard, [id, params]) => changeParams(heard, id, () => params),
    soloed(chain.value, soloId.value),
  ),
);

export function edit(change: (chain: Chain) => Chain): void {
  const edited = change(chain.peek());
  if (edited === chain.peek()) return;
  try {
    checkChainSize(edited);
  } catch (error) {
    reportAs('That does not fit.')(error);
    return;
  }
  history.value = record(history.peek(), edited, hasGestureEdited);
  hasGestureEdited = isInGesture.peek();
}

/** Edits from here to the matching `release` are one undo step. */
export function grab(): void {
  openGestures.value++;
}

export function release(): void {
  if (--openGestures.value === 0) hasGestureEdited = false;
}

export function undoEdit(): void {
  hasGestureEdited = false;
  history.value = undo(history.peek());
}

export function redoEdit(): void {
  hasGestureEdited = false;
  history.value = redo(history.peek());
}

export function audition(id: number, params: JsonObject | undefined): void {
  if (auditions.peek().get(id) === params) return;
  const others = [...auditions.peek()].filter(([other]) => other !== id);
  auditions.value = new Map(params ? [...others, [id, params]] : others);
}

export function uiStateOf(id: number): Signal<JsonObject> {
  const state = uiStates.get(id) ?? signal({});
  uiStates.set(id, state);
  return state;
}

export function takeSnapshot(): Snapshot {
  return { chain: chain.value, uiStates: allItems(chain.value).map(({ id }) => uiStateOf(id).value) };
}

/** Gives the snapshot's cards their state, and returns its chain. */
export function unpack({ chain, uiStates }: Snapshot): Chain {
  for (const [index, { id }] of allItems(chain).entries()) uiStateOf(id).value = uiStates[index] ?? {};
  return chain;
}

/** Starts afresh, with nothing to undo. */
export function startWith(chain: Chain): void {
  history.value = startHistory(chain);
}
