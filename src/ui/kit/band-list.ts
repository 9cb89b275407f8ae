import type { ContinuousParam, Fields, ListRef, SettingsOf, SwitchParam } from '@/plugin';
import { useEditor } from './hooks';
import { positionCodec, useUiState } from './ui-state';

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

/** Picking, adding and removing the items of a list that each have a frequency and a switch. */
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
