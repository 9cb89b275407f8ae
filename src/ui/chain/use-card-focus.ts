import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Chain } from '@/chain';
import { nearestSurvivor } from '@/chain/arrange';
import { cardIdOf, wantedCard } from '../state/cards';

/** How long a new card may go on growing, as its view loads. */
const GROWING_MS = 1000;

const hasLostFocus = (): boolean => document.activeElement === document.body;

/** Brings the wanted card into sight, and finds a new place for the focus when an edit or an undo takes its card away. */
export function useCardFocus(root: RefObject<HTMLElement | null>, chain: Chain): void {
  const shown = useRef(chain);
  const wanted = wantedCard.value;
  // Read while rendering, when the page is still as it was.
  const focusedId = cardIdOf(document.activeElement);
  const find = (id?: number): HTMLElement | null | undefined => root.current?.querySelector(`li[data-id="${id}"]`);

  useLayoutEffect(() => {
    if (focusedId !== undefined && hasLostFocus()) {
      const card = find(nearestSurvivor(shown.current, chain, focusedId)) ?? root.current;
      card?.querySelector<HTMLElement>('.grip')?.focus({ preventScroll: true });
    }
    shown.current = chain;
  });

  useLayoutEffect(() => {
    if (!wanted) return;
    wantedCard.value = undefined;
    // The card may render after this list does.
    queueMicrotask(() => {
      const card = find(wanted.id);
      if (card) reveal(card, wanted.focus);
    });
  }, [wanted]);

  useLayoutEffect(
    () => () => {
      // With the last card gone, the welcome takes its place.
      setTimeout(() => hasLostFocus() && document.querySelector<HTMLElement>('.welcome h2')?.focus());
    },
    [],
  );
}

let growth: ResizeObserver | undefined;

function reveal(card: HTMLElement, focus?: string): void {
  if (focus) card.querySelector<HTMLElement>(focus)?.focus({ preventScroll: true });
  growth?.disconnect();
  const observer = new ResizeObserver(() => {
    // The header last, since a tall card may not fit.
    for (const part of [card, card.querySelector('header')]) part?.scrollIntoView({ block: 'nearest' });
  });
  observer.observe(card);
  growth = observer;
  setTimeout(() => observer.disconnect(), GROWING_MS);
}
