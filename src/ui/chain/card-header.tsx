import { ChevronDown, Ellipsis, X } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { type Group, type Item, renameGroup, switchItem } from '@/chain';
import type { Direction } from '@/chain/arrange';
import { IconButton } from '../controls/button';
import { Grip } from '../controls/grip';
import { Menu } from '../controls/menu';
import { Toggle } from '../controls/pickers';
import {
  cardIdOf,
  focusCard,
  hasFlag,
  renamingId,
  selectedIds,
  selectRange,
  setFlag,
  toggleSelected,
} from '../state/cards';
import { edit } from '../state/chain';
import { remove, rename } from './actions';
import { stepCards } from './apply';
import { nameOf } from './names';

interface CardHeaderProps {
  readonly item: Item;
  readonly isSelected: boolean;
  readonly menu: ComponentChildren;
  /** What stands between the name and the buttons. */
  readonly children?: ComponentChildren;
}

export function CardHeader({ item, isSelected, menu, children }: CardHeaderProps): JSX.Element {
  const { id } = item;
  const name = nameOf(item);
  const isFolded = hasFlag(id, 'folded');
  const pick = ({ shiftKey }: MouseEvent): void => (shiftKey ? selectRange(id) : toggleSelected(id));
  const onNameClick = (event: MouseEvent): void => {
    if (event.shiftKey || event.ctrlKey || event.metaKey) pick(event);
    else setFlag(id, 'folded', !isFolded);
  };

  return (
    <header class="card-header">
      <Grip name={name} isSelected={isSelected} onClick={pick} onStep={(by, event) => step(id, by, event)} />
      {item.kind === 'group' && renamingId.value === id ? (
        <NameField group={item} />
      ) : (
        <h2>
          <button
            type="button"
            class="fold"
            aria-expanded={!isFolded}
            onClick={onNameClick}
            onDblClick={() => item.kind === 'group' && rename([id])}
          >
            <span class="one-line">{name}</span>
            <ChevronDown size={14} />
          </button>
        </h2>
      )}
      {children}
      <Toggle label={`${name} on`} value={item.on} set={(on) => edit((chain) => switchItem(chain, id, on))} />
      <Menu icon={Ellipsis} label={`More for ${name}`}>
        {menu}
      </Menu>
      <IconButton class="not-on-phone" icon={X} label={`Remove ${name}`} onClick={() => remove([id])} />
    </header>
  );
}

/** Moves the card or, with Shift, the end of the selection. */
function step(id: number, by: Direction, event: KeyboardEvent): void {
  if (event.shiftKey) {
    const grips = [...document.querySelectorAll('.card-header > .grip')];
    const next = cardIdOf(grips[grips.indexOf(event.currentTarget as Element) + by] ?? null) ?? id;
    selectRange(next, id);
    focusCard(next);
  } else {
    stepCards(selectedIds.peek().includes(id) ? selectedIds.peek() : [id], by);
  }
}

function NameField({ group }: { readonly group: Group }): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    field.current?.focus();
    field.current?.select();
  }, []);
  const finish = (name: string): void => {
    // Taking the field out of the page blurs it, which must not finish a second time.
    if (renamingId.peek() !== group.id) return;
    renamingId.value = undefined;
    edit((chain) => renameGroup(chain, group.id, name));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    event.preventDefault();
    finish(event.key === 'Enter' ? (field.current?.value.trim() ?? '') : group.name);
    focusCard(group.id);
  };
  return (
    <input
      ref={field}
      class="text-field group-name"
      aria-label="Group name"
      placeholder="Group"
      autocomplete="off"
      enterKeyHint="done"
      maxLength={120}
      defaultValue={group.name}
      onBlur={({ currentTarget }) => finish(currentTarget.value.trim())}
      onKeyDown={onKeyDown}
    />
  );
}
