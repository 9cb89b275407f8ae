import { Check, GripVertical } from 'lucide-preact';
import type { JSX } from 'preact';

interface GripProps {
  /** Of what it moves. */
  readonly name: string;
  /** Given if a press selects. */
  readonly isSelected?: boolean;
  /** The up or the down arrow was pressed. */
  readonly onStep: (by: -1 | 1, event: KeyboardEvent) => void;
  readonly onClick?: (event: MouseEvent) => void;
  readonly onPointerDown?: (press: PointerEvent) => void;
}

/** The handle by which an item of a list is moved. */
export function Grip({ name, isSelected, onStep, ...listeners }: GripProps): JSX.Element {
  const onKeyDown = (event: KeyboardEvent): void => {
    const by = ({ ArrowUp: -1, ArrowDown: 1 } as const)[event.key];
    if (!by) return;
    event.preventDefault();
    onStep(by, event);
  };
  const Icon = isSelected ? Check : GripVertical;
  return (
    <button
      type="button"
      class="icon-button grip"
      aria-label={`Move ${name}`}
      aria-pressed={isSelected}
      title={`Drag or use the arrow keys to move.${isSelected === undefined ? '' : ' Press to select.'}`}
      onKeyDown={onKeyDown}
      {...listeners}
    >
      <Icon size={16} />
    </button>
  );
}
