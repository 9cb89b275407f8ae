// The buttons that pick, add and remove an equalizer's bands.

import { ChevronLeft, ChevronRight, Plus, Power, Trash2 } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import { AUDIBLE, type BandList, IconButton } from '@/ui/kit';
import './band-list.css';

/** The middle of the widest stretch that has no band yet. */
function freeHz(bands: BandList['bands']): number {
  const inside = bands.map(({ frequency }) => frequency).filter((hz) => hz > AUDIBLE.min && hz < AUDIBLE.max);
  const edges = [AUDIBLE.min, ...inside.sort((a, b) => a - b), AUDIBLE.max];
  const widths = edges.slice(1).map((hz, i) => hz / edges[i]);
  const widest = widths.indexOf(Math.max(...widths));
  return Math.sqrt(edges[widest] * edges[widest + 1]);
}

interface StepperProps {
  readonly count: number;
  readonly selected: number;
  readonly select: (position: number) => void;
}

/** One row at any number of bands, and a way to a point that lies under another. */
export function BandStepper({ count, selected, select }: StepperProps): JSX.Element {
  const step = (by: number) => () => select((selected + by + count) % count);
  return (
    <span class="band-stepper">
      <IconButton icon={ChevronLeft} label="Previous band" disabled={count < 2} onClick={step(-1)} />
      <span aria-live="polite">
        Band {selected + 1} <span class="muted">of {count}</span>
      </span>
      <IconButton icon={ChevronRight} label="Next band" disabled={count < 2} onClick={step(1)} />
    </span>
  );
}

/** The children are further buttons for the selected band. */
export function BandBar({
  list,
  children,
}: {
  readonly list: BandList;
  readonly children?: ComponentChildren;
}): JSX.Element {
  const { bands, selected } = list;
  return (
    <div class="band-bar">
      {selected < 0 ? (
        <span class="muted">Double-click the graph to add a band.</span>
      ) : (
        <>
          <BandStepper count={bands.length} selected={selected} select={list.select} />
          <IconButton icon={Power} label="Band on" pressed={bands[selected].on} onClick={() => list.toggle(selected)} />
          {children}
          <IconButton icon={Trash2} label="Remove band" onClick={() => list.remove(selected)} />
        </>
      )}
      <IconButton icon={Plus} label="Add band" disabled={list.isFull} onClick={() => list.add(freeHz(bands))} />
    </div>
  );
}
