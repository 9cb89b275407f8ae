import type { LucideIcon } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { keyCaps } from '../commands/keys';

const MARGIN_PX = 8;
const GAP_PX = 4;

interface MenuProps {
  readonly icon: LucideIcon;
  readonly label: string;
  /** Shown beside the icon. Without it, the button is the icon alone. */
  readonly text?: string;
  /** Rendered only while the menu is open. */
  readonly children: ComponentChildren;
}

/** A button that opens a small panel beside itself. */
export function Menu({ icon: Icon, label, text, children }: MenuProps): JSX.Element {
  const id = useId();
  const [isOpen, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  const panel = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    if (isOpen && button.current && panel.current) placeBeside(button.current, panel.current);
  }, [isOpen]);

  return (
    <>
      <button
        ref={button}
        type="button"
        class={text ? 'button' : 'icon-button'}
        aria-label={label}
        title={label}
        popovertarget={id}
      >
        <Icon size={text ? 16 : 17} />
        {text && <span>{text}</span>}
      </button>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: it only passes the arrow keys among its buttons. */}
      <div
        ref={panel}
        id={id}
        class="menu"
        popover="auto"
        onToggle={({ newState }) => setOpen(newState === 'open')}
        onKeyDown={moveFocus}
      >
        {isOpen && children}
      </div>
    </>
  );
}

/** Never over its button, where a second tap would choose whatever came under the finger. It scrolls instead. */
function placeBeside(button: HTMLElement, panel: HTMLElement): void {
  const anchor = button.getBoundingClientRect();
  panel.style.maxHeight = '';
  const { width, height } = panel.getBoundingClientRect();
  const above = anchor.top - GAP_PX - MARGIN_PX;
  const below = innerHeight - anchor.bottom - GAP_PX - MARGIN_PX;
  const isAbove = height > below && above > below;
  const left = anchor.left < innerWidth / 2 ? anchor.left : anchor.right - width;
  panel.style.left = `${Math.max(MARGIN_PX, Math.min(left, innerWidth - width - MARGIN_PX))}px`;
  panel.style.top = `${isAbove ? anchor.top - GAP_PX - Math.min(height, above) : anchor.bottom + GAP_PX}px`;
  panel.style.maxHeight = `${isAbove ? above : below}px`;
  panel.querySelector<HTMLElement>('button:enabled')?.focus({ preventScroll: true });
}

function moveFocus(event: KeyboardEvent): void {
  const step = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 }[event.key];
  const items = [...(event.currentTarget as Element).querySelectorAll<HTMLElement>('.menu-item:enabled')];
  const index = items.indexOf(event.target as HTMLElement);
  if (!step || index < 0) return;
  event.preventDefault();
  items.at((index + step) % items.length)?.focus();
}

interface MenuItemProps {
  readonly icon?: LucideIcon;
  readonly onClick: () => void;
  readonly disabled?: boolean;
  /** The name of an item that shows only its icon. */
  readonly label?: string;
  /** Its shortcut, spelt as `Command.keys` does. */
  readonly keys?: string;
  readonly children?: ComponentChildren;
}

export function MenuItem({ icon: Icon, onClick, disabled, label, keys, children }: MenuItemProps): JSX.Element {
  const choose = ({ currentTarget }: { currentTarget: HTMLElement }): void => {
    currentTarget.closest<HTMLElement>('.menu')?.hidePopover();
    onClick();
  };
  const shortcut = keys && keyCaps(keys).join(' ');
  const title = label && shortcut ? `${label} (${shortcut})` : label;
  return (
    <button type="button" class="menu-item" aria-label={label} title={title} disabled={disabled} onClick={choose}>
      {Icon && <Icon size={15} />}
      {children}
      {shortcut && !label && (
        <span class="menu-keys" aria-hidden="true">
          {shortcut}
        </span>
      )}
    </button>
  );
}
