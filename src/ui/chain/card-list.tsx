import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { type Group, type Item, moveItem } from '@/chain';
import { useLazy } from '../controls/use-lazy';
import { edit } from '../state/chain';
import { CardHeader, isFolded } from './card-header';
import { MoveItems } from './card-menu';
import { EffectCard } from './effect-card';

const loadSortable = () => import('sortablejs');

const idIn = ({ dataset }: HTMLElement): number | undefined => (dataset.id ? Number(dataset.id) : undefined);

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
      animation: 150,
      // The browser's own dragging shows no live card and differs between touch and mouse.
      forceFallback: true,
      fallbackTolerance: 3,
      invertSwap: true,
      onEnd({ item, from, to, oldIndex = 0, newIndex = 0 }) {
        // Preact must find the elements where it left them; it then moves them itself.
        item.remove();
        from.insertBefore(item, from.children[oldIndex] ?? null);
        edit((chain) => moveItem(chain, idIn(item) ?? 0, { groupId: idIn(to), index: newIndex }));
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
  const name = group.name || 'Group';
  return (
    <section class="group-card" aria-label={name} data-off={!group.on || undefined}>
      <CardHeader item={group} name={name} menu={<MoveItems item={group} />} />
      {!isFolded(group) && <CardList items={group.items} groupId={group.id} />}
    </section>
  );
}
