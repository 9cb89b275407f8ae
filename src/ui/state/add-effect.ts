import { batch } from '@preact/signals';
import { newEffect } from '@/chain';
import { insertAfter } from '@/chain/arrange';
import { select, selectedIds, wantedCard } from './cards';
import { edit } from './chain';
import { panel } from './layout';
import { whenReady } from './start';

/** Adds after the selection, which then moves on to the new card, or else at the end. */
export async function addEffect(type: string, { takesFocus = false } = {}): Promise<void> {
  await whenReady;
  const effect = newEffect(type);
  batch(() => {
    edit((chain) => insertAfter(chain, selectedIds.peek(), [effect]));
    if (selectedIds.peek().length > 0) select([effect.id]);
    wantedCard.value = { id: effect.id, focus: takesFocus ? '.grip' : undefined };
    panel.value = 'chain';
  });
}
