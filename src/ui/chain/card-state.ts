import { computed, useComputed } from '@preact/signals';
import { activeEffects, type Item } from '@/chain';
import { findBusFaults } from '@/chain/buses';
import { sound } from '../state/audio';
import { selectedIds } from '../state/cards';
import { chain, soloId } from '../state/chain';
import { findEntry } from '../state/plugins';

export const runningEffects = computed(() => activeEffects(chain.value).filter(({ type }) => findEntry(type)));

export const busFaults = computed(() => findBusFaults(runningEffects.value, sound.channelCount.value));

/** The attributes that style a card. A card renders again only when its own have changed. */
export function useCardState({ id, on }: Item): { isSelected: boolean; attributes: Record<string, true | undefined> } {
  const isSelected = useComputed(() => selectedIds.value.includes(id)).value;
  const isSoloed = useComputed(() => soloId.value === id).value;
  return {
    isSelected,
    attributes: {
      'data-off': !(on || isSoloed) || undefined,
      'data-selected': isSelected || undefined,
      'data-soloed': isSoloed || undefined,
    },
  };
}
