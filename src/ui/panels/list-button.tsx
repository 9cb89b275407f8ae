import type { ComponentChildren, JSX } from 'preact';

interface ListButtonProps {
  readonly name: string;
  readonly detail?: string;
  /** The accessible name, where it is not `name`. */
  readonly label?: string;
  readonly isCurrent?: boolean;
  readonly onClick: () => void;
  /** At the far end. */
  readonly children?: ComponentChildren;
}

/** A row in a side panel: a name over a line of detail. */
export function ListButton({ name, detail, label = name, isCurrent, onClick, children }: ListButtonProps): JSX.Element {
  return (
    <button
      type="button"
      class="list-button"
      aria-label={label}
      aria-description={detail}
      aria-current={isCurrent}
      title={detail}
      onClick={onClick}
    >
      <span class="list-text">
        <span class="one-line">{name}</span>
        {detail && <span class="one-line muted">{detail}</span>}
      </span>
      {children}
    </button>
  );
}
