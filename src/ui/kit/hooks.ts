import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Asset, Fields, JsonObject, ListRef, Param, ParamRef, ParamTable, SettingsOf, Values } from '@/plugin';
import { type MeasurementListener, useHost, type ViewHost } from './host';

export interface Gesture {
  /** Changes from here to `release` are one undo step. */
  grab(): void;
  release(): void;
}

export interface ParamHandle<P extends Param = Param> extends Gesture {
  readonly info: P;
  readonly value: P['default'];
  set(value: P['default']): void;
}

export interface Editor extends Gesture {
  set<P extends Param>(param: ParamRef<P>, value: P['default']): void;
  add<Item extends Fields>(list: ListRef<Item>, settings: SettingsOf<Item>): void;
  remove(list: ListRef, position: number): void;
  /** Makes several changes one undo step. */
  together(changes: () => void): void;
}

/** The last values that each host was asked for: a view has many controls, and a table may be long. */
const flattened = new WeakMap<ViewHost, { stored: JsonObject; values: readonly unknown[] }>();

/** Every value by its ref's `index`. A list's index holds its length. */
export function useFlatValues(): readonly unknown[] {
  const host = useHost();
  const stored = host.stored.value;
  const known = flattened.get(host);
  if (known?.stored === stored) return known.values;
  const values = host.plugin.params.flatten(stored);
  flattened.set(host, { stored, values });
  return values;
}

/** All of the effect's values, by name. The object stays the same until one of them changes. */
export function useValues<Table extends ParamTable>(table: Table): Values<Table> {
  const stored = useHost().stored.value;
  return useMemo(() => table.read(stored) as Values<Table>, [table, stored]);
}

export function useEditor(): Editor {
  const host = useHost();
  return useMemo(() => {
    const { params } = host.plugin;
    return {
      set: (param, value) => host.change((stored) => params.set(stored, param, value)),
      add: (list, settings) => host.change((stored) => params.addItem(stored, list, settings)),
      remove(list, position) {
        host.grab();
        host.forgetListItem?.(list.path, position);
        host.change((stored) => params.removeItem(stored, list, position));
        host.release();
      },
      grab: () => host.grab(),
      release: () => host.release(),
      together(changes) {
        host.grab();
        changes();
        host.release();
      },
    };
  }, [host]);
}

export function useParam<P extends Param>(param: ParamRef<P>): ParamHandle<P> {
  const { set, grab, release } = useEditor();
  const value = useFlatValues()[param.index] as P['default'];
  return { info: param.info, value, set: (next) => set(param, next), grab, release };
}

/** While `settings` are given, they are heard in place of the effect's own. Nothing is stored. For solo buttons. */
export function useAudition<Table extends ParamTable>(table: Table, settings?: SettingsOf<Table['fields']>): void {
  const host = useHost();
  const stored = settings && JSON.stringify(table.write(settings));
  useEffect(() => host.audition(stored ? JSON.parse(stored) : undefined), [host, stored]);
  useEffect(() => () => host.audition(), [host]);
}

/** Calls `listener` with what the processor's `measure` wrote, at most once per display frame. */
export function useMeasurements(listener: MeasurementListener): void {
  const host = useHost();
  const latest = useLatest(listener);
  useEffect(() => host.listen((numbers) => latest.current(numbers)), [host, latest]);
}

export const useSampleRate = (): number => useHost().sampleRate.value;
export const useChannelCount = (): number => useHost().channelCount.value;

/** The recording with this id, once it is loaded. */
export function useAsset(id: string | undefined): Asset | undefined {
  const host = useHost();
  const [loaded, setLoaded] = useState<{ id: string; asset?: Asset }>();
  useEffect(() => {
    let isWanted = true;
    if (id) void host.readAsset(id).then((asset) => isWanted && setLoaded({ id, asset }));
    return () => {
      isWanted = false;
    };
  }, [host, id]);
  return loaded?.id === id ? loaded?.asset : undefined;
}

/** Lets a long-lived callback see the value of the latest render. */
export function useLatest<Value>(value: Value): { readonly current: Value } {
  const ref = useRef(value);
  ref.current = value;
  return ref;
}
