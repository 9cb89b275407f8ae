import { ChevronDown, Ellipsis, GripVertical, X } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import { type Item, moveItem, placeOf, removeItem, switchItem } from '@/chain';
import { IconButton } from '../controls/button';
import { Menu } from '../controls/menu';
import { Toggle } from '../controls/pickers';
import { edit, uiStateOf } from '../state/chain';

export const isFolded = ({ id }: Item): boolean => uiStateOf(id).value['card:folded'] === true;

export function moveBy({ id }: Item, distance: number): void {
  edit((chain) => {
    const place = placeOf(chain, id);
    return place ? moveItem(chain, id, { ...place, index: place.index + distance }) : chain;
  });
}

interface CardHeaderProps {
  readonly item: Item;
  readonly name: string;
  readonly menu: ComponentChildren;
  /** Marks beside the name. */
  readonly children?: ComponentChildren;
}

export function CardHeader({ item, name, menu, children }: CardHeaderProps): JSX.Element {
  const uiState = uiStateOf(item.id);
  const fold = (): void => {
    uiState.value = { ...uiState.peek(), 'card:folded': !isFolded(item) };
  };
  const onGripKey = (event: KeyboardEvent): void => {
    const distance = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (!distance) return;
    event.preventDefault();
    moveBy(item, distance);
    // Moving an element in the page takes the focus from it.
    const grip = event.currentTarget as HTMLElement;
    requestAnimationFrame(() => grip.focus());
  };

  return (
    <header class="card-header">
      <button
        type="button"
        class="icon-button grip"
        aria-label={`Move ${name}`}
        title="Drag, or use the arrow keys"
        onKeyDown={onGripKey}
      >
        <GripVertical size={16} />
      </button>
      <h2>
        <button type="button" class="fold" aria-expanded={!isFolded(item)} onClick={fold}>
          <span class="one-line">{name}</span>
          <ChevronDown size={14} />
        </button>
      </h2>
      <div class="card-marks">{children}</div>
      <Toggle label={`${name} on`} value={item.on} set={(on) => edit((chain) => switchItem(chain, item.id, on))} />
      <Menu icon={Ellipsis} label={`More for ${name}`}>
        {menu}
      </Menu>
      <IconButton icon={X} label={`Remove ${name}`} onClick={() => edit((chain) => removeItem(chain, item.id))} />
    </header>
  );
}
