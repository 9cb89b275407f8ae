// Chains A and B, each with its undo history, and the state of their cards. One of them is at hand: shown, edited and heard.

import { computed, type Signal, signal } from '@preact/signals';
import {
  allItems,
  type Chain,
  changeParams,
  type History,
  type Item,
  newChain,
  newEffect,
  newGroup,
  record,
  redo,
  soloed,
  startHistory,
  undo,
} from '@/chain';
import { checkChainSize } from '@/formats/stored-chain';
import type { JsonObject } from '@/params';
import type { Side, Snapshot } from '@/storage/chain-records';
import { reportAs } from './notices';

interface Desk {
  readonly history: History<Chain>;
  /** Of every item that has been here. Undo can bring any back, and the engine needs the two chains' ids apart. */
  readonly ids: Set<number>;
}

const idsOf = (chain: Chain): number[] => allItems(chain).map(({ id }) => id);
const deskWith = (chain: Chain): Desk => ({ history: startHistory(chain), ids: new Set(idsOf(chain)) });

const desks = signal<readonly Desk[]>([newChain(), newChain()].map(deskWith));
const openGestures = signal(0);
let hasGestureEdited = false;
const uiStates = new Map<number, Signal<JsonObject>>();
const auditions = signal<ReadonlyMap<number, JsonObject>>(new Map());

/** Which chain is at hand. */
export const side = signal<Side>(0);
export const otherSide = computed((): Side => (side.value === 0 ? 1 : 0));
export const isComparing = signal(false);
const history = computed(() => desks.value[side.value].history);

/** A, then B. */
export const chains = computed(() => desks.value.map(({ history }) => history.present));
export const chain = computed(() => history.value.present);
export const canUndo = computed(() => history.value.past.length > 0);
export const canRedo = computed(() => history.value.future.length > 0);
export const isInGesture = computed(() => openGestures.value > 0);
export const isBypassed = signal(false);
/** The effect that is heard alone. */
export const soloId = signal<number | undefined>(undefined);

/** A chain as it should sound, with any solo, and whatever is being auditioned, in place. */
export const asHeard = (chain: Chain): Chain =>
  [...auditions.value].reduce(
    (heard, [id, params]) => changeParams(heard, id, () => params),
    soloed(chain, soloId.value),
  );

/** All that undo and redo can reach, on either side. */
export const chainsInHistory = (): Chain[] =>
  desks.peek().flatMap(({ history: { past, present, future } }) => [...past, present, ...future]);

function setHistory(history: History<Chain>, at = side.peek()): void {
  const { ids } = desks.peek()[at];
  for (const id of idsOf(history.present)) ids.add(id);
  desks.value = desks.peek().with(at, { history, ids });
}

export function edit(change: (chain: Chain) => Chain): void {
  const edited = change(chain.peek());
  if (edited === chain.peek()) return;
  try {
    checkChainSize(edited);
  } catch (error) {
    reportAs('That does not fit.')(error);
    return;
  }
  setHistory(record(history.peek(), withOwnIds(edited), hasGestureEdited));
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
  setHistory(undo(history.peek()));
}

export function redoEdit(): void {
  hasGestureEdited = false;
  setHistory(redo(history.peek()));
}

/** Gives new ids to the items that have been in the other chain, as when one preset is opened in both. */
export function withOwnIds(chain: Chain, at = side.peek()): Chain {
  const taken = desks.peek()[1 - at].ids;
  const renew = (item: Item): Item => {
    const whole = item.kind === 'group' ? { ...item, items: item.items.map(renew) } : item;
    if (!taken.has(item.id)) return whole;
    const renewed = whole.kind === 'group' ? newGroup(whole.name, whole.items, whole) : newEffect(whole.type, whole);
    uiStateOf(renewed.id).value = uiStateOf(item.id).peek();
    return renewed;
  };
  return idsOf(chain).some((id) => taken.has(id)) ? { ...chain, items: chain.items.map(renew) } : chain;
}

export function takeSide(wanted: Side): void {
  hasGestureEdited = false;
  side.value = wanted;
}

/** It is a step in the history of the chain that is overwritten. */
export function copyChainTo(to: Side): void {
  setHistory(record(desks.peek()[to].history, withOwnIds(chains.peek()[1 - to], to)), to);
}

/** Each chain takes its history along. */
export function swapChains(): void {
  hasGestureEdited = false;
  desks.value = desks.peek().toReversed();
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

export function takeSnapshot(of = chain.value): Snapshot {
  return { chain: of, uiStates: allItems(of).map(({ id }) => uiStateOf(id).value) };
}

/** Gives the snapshot's cards their state, and returns its chain. */
export function unpack({ chain, uiStates }: Snapshot): Chain {
  for (const [index, { id }] of allItems(chain).entries()) uiStateOf(id).value = uiStates[index] ?? {};
  return chain;
}

/** Starts afresh, with nothing to undo. */
export function startWith(both: readonly Chain[]): void {
  desks.value = both.map(deskWith);
}
