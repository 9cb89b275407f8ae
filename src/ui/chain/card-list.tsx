import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { allEffects, type Group, type Item } from '@/chain';
import { dragItems } from '@/chain/arrange';
import { useLazy } from '../controls/use-lazy';
import { focusCard, hasFlag, selectedIds } from '../state/cards';
import { edit } from '../state/chain';
import { CardHeader } from './card-header';
import { CardMenu } from './card-menu';
import { useCardState } from './card-state';
import { EffectCard } from './effect-card';
import { nameOf } from './names';

const loadSortable = () => import('sortablejs');

const idIn = ({ dataset }: HTMLElement): number | undefined => (dataset.id ? Number(dataset.id) : undefined);

const REPEAT_MOVE_MS = 100;

/** Sortable's scrolling drops a move that closely follows another, so it would miss a flick that rests at the edge. */
function repeatLastMoveUntilLifted(): void {
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  let last: PointerEvent | undefined;
  const remember = (move: PointerEvent): void => {
    last = move;
  };
  const timer = setInterval(() => last && document.dispatchEvent(new PointerEvent(last.type, last)), REPEAT_MOVE_MS);
  listening.signal.onabort = () => clearInterval(timer);
  addEventListener('pointermove', remember, options);
  for (const type of ['pointerup', 'pointercancel']) addEventListener(type, () => listening.abort(), options);
}

/** Cards in signal order. They can be dragged within the list and into any other. */
export function CardList({
  items,
  groupId,
}: {
  readonly items: readonly Item[];
  readonly groupId?: number;
}): JSX.Element {
  const element = useRef<HTMLOListElement>(null);
  const Sortable = useLazy(loadSortable)?.default;

  useEffect(() => {
    if (!Sortable || !element.current) return;
    const sortable = Sortable.create(element.current, {
      group: 'cards',
      handle: '.grip',
      animation: matchMedia('(prefers-reduced-motion: reduce)').matches ? 0 : 150,
      // The browser's own dragging shows no live card and differs between touch and mouse.
      forceFallback: true,
      fallbackTolerance: 4,
      invertSwap: true,
      scrollSensitivity: 70,
      scrollSpeed: 18,
      onChoose: repeatLastMoveUntilLifted,
      onEnd({ item, from, to, oldIndex = 0, newIndex = 0 }) {
        const id = idIn(item) ?? 0;
        // Preact must find the elements where it left them; it then moves them itself.
        item.remove();
        from.insertBefore(item, from.children[oldIndex] ?? null);
        edit((chain) => dragItems(chain, selectedIds.peek(), id, { groupId: idIn(to), index: newIndex }));
        focusCard(id);
      },
    });
    return () => sortable.destroy();
  }, [Sortable]);

  return (
    <ol ref={element} class="cards" data-id={groupId}>
      {items.map((item) => (
        <li key={item.id} data-id={item.id}>
          {item.kind === 'group' ? <GroupCard group={item} /> : <EffectCard effect={item} />}
        </li>
      ))}
    </ol>
  );
}

function GroupCard({ group }: { readonly group: Group }): JSX.Element {
  const { isSelected, attributes } = useCardState(group);
  const isFolded = hasFlag(group.id, 'folded');
  return (
    <section class="group-card" aria-label={nameOf(group)} {...attributes}>
      <CardHeader item={group} isSelected={isSelected} menu={<CardMenu item={group} />}>
        <span class="group-contents one-line muted">{isFolded && allEffects(group).map(nameOf).join(', ')}</span>
      </CardHeader>
      {!isFolded && <CardList items={group.items} groupId={group.id} />}
    </section>
  );
}
