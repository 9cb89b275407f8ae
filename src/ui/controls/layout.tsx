import type { ComponentChildren, JSX } from 'preact';

interface Parent {
  readonly children: ComponentChildren;
}

/** One thing under another. */
export const Stack = ({ children }: Parent): JSX.Element => <div class="stack">{children}</div>;

/** Small things side by side. They wrap when there is no room. */
export const Row = ({ children }: Parent): JSX.Element => <div class="row">{children}</div>;

/** Two children side by side, usually a graph and its controls. In a narrow card they are stacked. */
export function Split({ children, share = 0.5 }: Parent & { readonly share?: number }): JSX.Element {
  return (
    <div class="split" style={{ '--first': `${share * 100}%` }}>
      {children}
    </div>
  );
}

interface TabsProps {
  /** Names one item, such as "Band". */
  readonly label: string;
  readonly labels: readonly string[];
  readonly selected: number;
  readonly select: (position: number) => void;
}

/** Picks the item whose detail is shown. */
export function Tabs({ label, labels, selected, select }: TabsProps): JSX.Element {
  return (
    <div class="tabs">
      {labels.map((text, position) => (
        <button
          key={position}
          type="button"
          aria-label={`${label} ${text}`}
          aria-pressed={position === selected}
          onClick={() => select(position)}
        >
          {text}
        </button>
      ))}
    </div>
  );
}
