import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';

export const ROW_HEIGHT = 48;
const SPARE_ROWS = 6;

const rows = (count: number): string => `${count * ROW_HEIGHT}px`;

interface LongListProps<Item> {
  readonly label: string;
  readonly items: readonly Item[];
  readonly keyOf?: (item: Item) => number;
  readonly row: (item: Item, index: number) => ComponentChildren;
  /** Scrolled into sight when it changes. */
  readonly revealed?: Item;
}

/** A list that renders only the rows in sight, so that its length costs nothing. */
export function LongList<Item>({ label, items, keyOf, row, revealed }: LongListProps<Item>): JSX.Element {
  const scroller = useRef<HTMLDivElement>(null);
  const [topRow, setTopRow] = useState(0);
  const [height, setHeight] = useState(0);

  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => setHeight(contentRect.height));
    if (scroller.current) observer.observe(scroller.current);
    return () => observer.disconnect();
  }, []);
  // Editing the list must not scroll it.
  useEffect(() => {
    const top = revealed ? items.indexOf(revealed) * ROW_HEIGHT : -1;
    const box = scroller.current;
    if (box && top >= 0 && (top < box.scrollTop || top + ROW_HEIGHT > box.scrollTop + height))
      box.scrollTop = top - height / 3;
  }, [revealed, height > 0]);

  const rowsInSight = Math.ceil(height / ROW_HEIGHT);
  // A search can leave the list shorter than it is scrolled.
  const first = Math.max(0, Math.min(topRow, items.length - rowsInSight) - SPARE_ROWS);
  const shown = items.slice(first, first + rowsInSight + 2 * SPARE_ROWS);
  return (
    <div
      ref={scroller}
      class="long-list"
      onScroll={({ currentTarget }) => setTopRow(Math.floor(currentTarget.scrollTop / ROW_HEIGHT))}
    >
      <ol aria-label={label} style={{ height: rows(items.length), paddingTop: rows(first) }}>
        {shown.map((item, offset) => (
          <li
            key={keyOf?.(item) ?? first + offset}
            style={{ height: rows(1) }}
            aria-posinset={first + offset + 1}
            aria-setsize={items.length}
          >
            {row(item, first + offset)}
          </li>
        ))}
      </ol>
    </div>
  );
}
