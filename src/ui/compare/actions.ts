import { batch, signal } from '@preact/signals';
import type { Side } from '@/storage/chain-records';
import {
  chain,
  chains,
  copyChainTo,
  isBypassed,
  isComparing,
  otherSide,
  side,
  swapChains,
  takeSide,
  takeSnapshot,
} from '../state/chain';
import { openDialog } from '../state/layout';
import { hearsDifference, matchesBypass } from '../state/listening';
import { inform } from '../state/notices';
import { displaced, isSameChain, setAside } from '../state/session';

export const SIDE_NAMES = ['A', 'B'] as const;

export const showsResponse = signal(false);

export function toggleResponse(): void {
  showsResponse.value = !showsResponse.peek();
}

export function toggleMatchedBypass(): void {
  matchesBypass.value = !matchesBypass.peek();
}

/** The other chain comes back as it was left. If there is none, it starts as a copy. */
function startComparing(): void {
  if (isComparing.peek()) return;
  batch(() => {
    if (chains.peek()[otherSide.peek()].items.length === 0) copyChainTo(otherSide.peek());
    hearsDifference.value = false;
    isComparing.value = true;
  });
}

export function endComparing(): void {
  isComparing.value = false;
  inform(`You go on with ${SIDE_NAMES[side.peek()]}. ${SIDE_NAMES[otherSide.peek()]} is kept for the next comparison.`);
}

export const toggleComparing = (): void => (isComparing.peek() ? endComparing() : startComparing());

export function hear(wanted: Side): void {
  batch(() => {
    // The offer to bring a chain back was made for the other side. That chain stays among the earlier ones.
    if (wanted !== side.peek()) displaced.value = undefined;
    takeSide(wanted);
    hearsDifference.value = false;
    isBypassed.value = false;
  });
}

export function toggleDifference(): void {
  batch(() => {
    hearsDifference.value = isBypassed.peek() || !hearsDifference.peek();
    isBypassed.value = false;
  });
}

export function swap(): void {
  batch(() => {
    displaced.value = undefined;
    swapChains();
  });
}

export function copyToOther(): void {
  const to = otherSide.peek();
  const overwritten = chains.peek()[to];
  if (!isSameChain(overwritten, chain.peek())) {
    void setAside(takeSnapshot(overwritten));
    copyChainTo(to);
  }
  inform(`${SIDE_NAMES[to]} is now a copy of ${SIDE_NAMES[side.peek()]}.`);
}

export function openBlindTest(): Promise<void> {
  startComparing();
  return openDialog(import('./blind-test'));
}
