// Keeps both chains across reloads, and makes sure that replacing one never loses the one before.

import { batch, computed, signal } from '@preact/signals';
import { type Chain, newChain } from '@/chain';
import { hasKeptEffects } from '@/formats/effetune/kept';
import { toStored } from '@/formats/stored-chain';
import { sameJson } from '@/params/json';
import {
  type EarlierChain,
  earlierRecord,
  type OtherChain,
  type Session,
  type Snapshot,
  sessionRecord,
} from '@/storage/chain-records';
import { fromRecord, toRecord, updateRecord } from '@/storage/records';
import {
  chain,
  chains,
  edit,
  isComparing,
  isInGesture,
  otherSide,
  side,
  startWith,
  takeSnapshot,
  unpack,
  withOwnIds,
} from './chain';
import { keepSaved, load, warnOfStorage } from './saving';

const MOST_EARLIER_CHAINS = 30;

export type Origin = 'link' | 'file' | 'preset';

export const isRestored = signal(false);
/** The chain that one step brings back. */
export const displaced = signal<Snapshot | undefined>(undefined);
/** Every chain that was replaced, the latest first. */
export const earlierChains = signal<readonly EarlierChain[]>([]);
const arrival = signal<{ readonly chain: Chain; readonly origin: string } | undefined>(undefined);
/** What brought the chain, for as long as it has not been edited. */
const origin = computed(() => (arrival.value?.chain === chain.value ? arrival.value.origin : undefined));
let saveSession = async (): Promise<void> => {};

export const isSameChain = (a: Chain, b: Chain): boolean => sameJson(toStored(a), toStored(b));

export async function restoreSession(): Promise<void> {
  const [session, earlier] = await Promise.all([load(sessionRecord), load(earlierRecord)]);
  const [restored, other] = await Promise.all(
    [session, session?.other].map((saved) => withKeptEffectsConverted(saved ? unpack(saved) : newChain())),
  );
  batch(() => {
    side.value = session?.other?.side === 0 ? 1 : 0;
    isComparing.value = session?.other?.isCompared ?? false;
    startWith(side.peek() === 0 ? [restored, other] : [other, restored]);
    displaced.value = session?.displaced;
    arrival.value = session?.origin ? { chain: restored, origin: session.origin } : undefined;
    earlierChains.value = earlier ?? [];
    isRestored.value = true;
  });
  saveSession = keepSaved(sessionRecord, currentSession, { isBusy: isInGesture, onSave: guardOtherTabs() });
}

/** Tabs share one record. Gives what to call on saving: it sets aside the chains of another tab that are overwritten. */
function guardOtherTabs(): (session: Session) => void {
  const tabs = new BroadcastChannel('tonepath-session');
  let theirs: unknown;
  tabs.onmessage = ({ data }) => {
    theirs = data;
  };
  async function rescue(saved: unknown): Promise<void> {
    const session = fromRecord(sessionRecord, saved);
    for (const { chain, uiStates } of session.other ? [session.other, session] : [session]) {
      if (!chains.peek().some((own) => isSameChain(own, chain))) await setAside({ chain, uiStates });
    }
  }
  return (session) => {
    if (theirs) rescue(theirs).catch(warnOfStorage);
    theirs = undefined;
    tabs.postMessage(toRecord(sessionRecord, session));
  };
}

export function currentSession(): Session {
  return { ...takeSnapshot(), other: otherChain(), displaced: displaced.value, origin: origin.value };
}

function otherChain(): OtherChain {
  return { ...takeSnapshot(chains.value[otherSide.value]), side: otherSide.value, isCompared: isComparing.value };
}

/** EffeTune effects that an older version lacked are converted once this one has them. */
export async function withKeptEffectsConverted(chain: Chain): Promise<Chain> {
  if (!hasKeptEffects(chain)) return chain;
  const effeTune = await import('@/formats/effetune').catch(() => undefined);
  return effeTune?.convertKeptEffects(chain).chain ?? chain;
}

/** Resolves once both the new chain and the old one are saved. */
export async function replaceChain(wanted: Chain, from?: Origin): Promise<void> {
  if (isSameChain(wanted, chain.peek())) return;
  // Someone who tries one preset after another wants their own chain back, not the last preset.
  const isBrowsing = from !== undefined && origin.peek() === from && displaced.peek() !== undefined;
  if (!(isBrowsing && from === 'preset')) await setAside(takeSnapshot());
  const before = takeSnapshot();
  const next = withOwnIds(wanted);
  batch(() => {
    if (!isBrowsing) displaced.value = from && before.chain.items.length > 0 ? before : undefined;
    edit(() => next);
    arrival.value = from && { chain: next, origin: from };
  });
  await saveSession();
}

export const bringBack = (snapshot: Snapshot): Promise<void> => replaceChain(unpack(snapshot));

/** Adds a chain to the earlier ones. */
export async function setAside(snapshot: Snapshot): Promise<void> {
  if (snapshot.chain.items.length === 0) return;
  const prepend = (chains: readonly EarlierChain[] = []): EarlierChain[] =>
    [{ ...snapshot, time: Date.now() }, ...chains.filter(({ chain }) => !isSameChain(chain, snapshot.chain))].slice(
      0,
      // A restored backup may have made the list longer.
      Math.max(MOST_EARLIER_CHAINS, chains.length),
    );
  await changeEarlier(prepend);
}

export async function changeEarlier(change: (chains?: readonly EarlierChain[]) => EarlierChain[]): Promise<void> {
  const saved = await updateRecord(earlierRecord, change).catch(warnOfStorage);
  earlierChains.value = saved ?? change(earlierChains.peek());
}
