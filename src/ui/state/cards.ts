// Which cards are selected, folded and wanted in sight. None of this is part of the chain or its undo history.

import { computed, effect, signal } from '@preact/signals';
import { allItems, findItem } from '@/chain';
import { type Ids, idsOf } from '@/chain/arrange';
import { chain, soloId, uiStateOf } from './chain';

export type CardFlag = 'folded' | 'routing';

const chosenIds = signal<Ids>([]);
/** Where a range starts. */
let anchorId: number | undefined;

const order = computed(() => idsOf(allItems(chain.value)));
/** In signal order. */
export const selectedIds = computed(() => order.value.filter((id) => chosenIds.value.includes(id)));
/** The group whose name is being typed. */
export const renamingId = signal<number | undefined>(undefined);
/** The card to scroll to once it is there, and the part of it that takes the focus, as a selector. */
export const wantedCard = signal<{ readonly id: number; readonly focus?: string } | undefined>(undefined);

// Otherwise an undo would bring a removed effect back soloed.
effect(() => {
  if (soloId.value !== undefined && !findItem(chain.value, soloId.value)) soloId.value = undefined;
});

export const hasFlag = (id: number, flag: CardFlag): boolean => uiStateOf(id).value[`card:${flag}`] === true;

export function setFlag(id: number, flag: CardFlag, isSet: boolean): void {
  if (hasFlag(id, flag) !== isSet) uiStateOf(id).value = { ...uiStateOf(id).peek(), [`card:${flag}`]: isSet };
}

export function focusCard(id: number | undefined, part = '.grip'): void {
  if (id !== undefined) wantedCard.value = { id, focus: part };
}

export function select(ids: Ids): void {
  chosenIds.value = ids;
  anchorId = ids[0];
}

export const selectAll = (): void => select(idsOf(chain.peek().items));

export function toggleSelected(id: number): void {
  const others = selectedIds.peek().filter((other) => other !== id);
  select(selectedIds.peek().includes(id) ? others : [id, ...others]);
}

/** Selects from the card that was picked last, or else from `fromId`, up to `id`. */
export function selectRange(id: number, fromId = id): void {
  if (anchorId === undefined || !selectedIds.peek().includes(anchorId)) anchorId = fromId;
  const [start, end] = [anchorId, id].map((one) => order.peek().indexOf(one)).sort((a, b) => a - b);
  chosenIds.value = order.peek().slice(start, end + 1);
}

/** The id of the card that an element is in. */
export function cardIdOf(element: Element | null): number | undefined {
  const id = element?.closest<HTMLElement>('.cards > li')?.dataset.id;
  return id === undefined ? undefined : Number(id);
}

/** What a command acts on: the selection or, without one, the card that has the focus. */
export function targetIds(): Ids {
  const focused = cardIdOf(document.activeElement);
  return selectedIds.value.length > 0 || focused === undefined ? selectedIds.value : [focused];
}
