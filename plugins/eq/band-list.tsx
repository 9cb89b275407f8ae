// What the equalizers with a list of bands share: picking, adding and removing a band.

import { ChevronLeft, ChevronRight, Plus, Power, Trash2 } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import type { ContinuousParam, Fields, ListRef, SettingsOf, SwitchParam } from '@/plugin';
import { AUDIBLE, IconButton, positionCodec, useEditor, useUiState } from '@/ui/kit';
import './band-list.css';

type BandFields = Fields & { readonly on: SwitchParam; readonly frequency: ContinuousParam };
type Band = { readonly on: boolean; readonly frequency: number };

export interface BandList<Settings = never> {
  readonly bands: readonly Band[];
  /** -1 if there are no bands. */
  readonly selected: number;
  readonly isFull: boolean;
  select(position: number): void;
  add(hz: number, settings?: Settings): void;
  remove(position: number): void;
  toggle(position: number): void;
}

export function useBandList<F extends BandFields>(list: ListRef<F>, bands: readonly Band[]): BandList<SettingsOf<F>> {
  const editor = useEditor();
  const [wanted, select] = useUiState('band', positionCodec);
  const selected = Math.min(wanted, bands.length - 1);
  const isFull = bands.length >= list.items.length;
  return {
    bands,
    selected,
    isFull,
    select,
    add(hz, settings) {
      if (isFull) return;
      editor.add(list, { ...settings, frequency: Number(hz.toPrecision(3)) } as SettingsOf<F>);
      select(bands.length);
    },
    remove(position) {
      // Points are keyed by position, so only the last one takes the keyboard's focus away with it.
      const focused = document.activeElement;
      const points = [...(focused?.closest('.graph')?.querySelectorAll<HTMLElement>('.handle') ?? [])];
      if (focused === points.at(-1)) points.at(-2)?.focus();
      editor.remove(list, position);
    },
    toggle: (position) => editor.set((list as ListRef<BandFields>).items[position].on, !bands[position].on),
  };
}

/** The middle of the widest stretch that has no band yet. */
function freeHz(bands: readonly Band[]): number {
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
