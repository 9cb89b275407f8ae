// What a saved chain relies on in an effect, and which changes to that would alter how the chain sounds.

import { canBeModulated } from '@/chain';
import { type Json, type ListRef, type ParamRef, type ParamTable, type Shape, sameJson } from '@/params';
import type { AnyVoice } from '@/plugin';

export const SNAPSHOT_FILE = 'tests/frozen/effects.json';

export interface Entry {
  readonly kind: 'number' | 'switch' | 'choice' | 'data' | 'list' | 'reserved';
  /** As it would be stored. */
  readonly default?: Json;
  readonly unit?: string;
  /** Stored values are rounded to it. */
  readonly step?: number;
  /** Values that mean something of their own, such as silence. */
  readonly special?: readonly number[];
  /** Of a number, or of the length of a list. */
  readonly range?: readonly number[];
  /** Only where it can be modulated. A saved depth is a share of the slider's travel, so this fixes the range too. */
  readonly shape?: Shape;
  readonly options?: readonly string[];
  /** One for each item, if it is in a list. */
  readonly ids?: readonly number[];
}

/** By path, with `*` for the position in a list whose items are all alike. */
export type TableSnapshot = Readonly<Record<string, Entry>>;
/** By the key of the effect, or `voice:` and the key of a voice. */
export type Snapshot = Readonly<Record<string, TableSnapshot>>;

function describe(ref: ParamRef): Entry {
  const { info } = ref;
  if (info.kind === 'switch' || info.kind === 'data') return { kind: info.kind, default: info.default };
  if (info.kind === 'choice') {
    const chosen = info.options.find(({ value }) => value === info.default);
    return { kind: 'choice', default: chosen?.key, options: info.options.map(({ key }) => key) };
  }
  const { unit, min, max, stepped, step } = info;
  const special = info.specialTexts?.map(([value]) => value);
  const shape = canBeModulated(ref) ? info.shape : undefined;
  return {
    kind: 'number',
    default: info.default,
    unit,
    step: stepped ? step : undefined,
    special,
    range: [min, max],
    shape,
  };
}

export function snapshotOf(table: ParamTable): TableSnapshot {
  const alike = table.indexed.filter((ref) => ref.kind === 'list' && !ref.info.itemLabels).map(({ path }) => `${path}`);
  const patternOf = (path: readonly (string | number)[]): string =>
    path.map((key, depth) => (alike.includes(`${path.slice(0, depth)}`) ? '*' : key)).join('.');
  const entries: Record<string, Entry> = {};
  const entryOf = (ref: ParamRef | ListRef): Entry =>
    ref.kind === 'list'
      ? { kind: 'list', default: ref.info.initial, range: [ref.info.minCount, ref.items.length] }
      : { ...describe(ref), ids: [...(entries[patternOf(ref.path)]?.ids ?? []), table.idOf(ref)] };
  for (const ref of table.indexed) entries[patternOf(ref.path)] = entryOf(ref);
  for (const { path } of table.reserved) entries[patternOf(path.split('.'))] = { kind: 'reserved' };
  return entries;
}

/** A saved track holds only where it differs from its voice's notes and controller numbers, so these are defaults too. */
export function midiSnapshotOf(voice: AnyVoice): TableSnapshot {
  const entries: Record<string, Entry> = {};
  if (voice.kind === 'drum') entries.notes = { kind: 'data', default: voice.notes };
  for (const [name, { key }] of Object.entries(voice.params.fields)) {
    const controller = voice.controllers[name];
    if (controller !== undefined) entries[`controller.${key}`] = { kind: 'number', default: controller };
  }
  for (const { path } of voice.params.reserved) entries[`controller.${path}`] = { kind: 'reserved' };
  return entries;
}

function changesIn(old: Entry, now: Entry | undefined): string[] {
  if (!now) return ['it is gone, and its path is not in "reserved"'];
  if (now.kind === 'reserved') return [];
  const changed = (['kind', 'default', 'unit', 'step'] as const).filter((field) => !sameJson(old[field], now[field]));
  const problems = changed.map(
    (field) => `its ${field} was ${JSON.stringify(old[field])} and is ${JSON.stringify(now[field])}`,
  );
  if (old.kind !== now.kind) return problems.slice(0, 1);
  if (old.range && now.range && (now.range[0] > old.range[0] || now.range[1] < old.range[1])) {
    problems.push(`its range no longer covers ${old.range.join(' to ')}`);
  } else if (old.shape && !sameJson([old.range, old.shape], [now.range, now.shape])) {
    problems.push('saved modulations need its range and shape as they were');
  }
  if (old.special?.some((value) => !now.special?.includes(value))) problems.push('a special value has moved');
  for (const key of old.options ?? []) if (!now.options?.includes(key)) problems.push(`its option "${key}" is gone`);
  if (old.ids?.some((id, at) => id !== (now.ids?.[at] ?? id))) {
    problems.push('its id has moved; raise the generation of the parameter that was added');
  }
  return problems;
}

/** New effects, parameters and options, and wider ranges of what cannot be modulated, break nothing. */
export function breakingChanges(frozen: Snapshot, current: Snapshot): string[] {
  return Object.entries(frozen).flatMap(([key, table]) => {
    if (!Object.hasOwn(current, key)) return [`The effect "${key}" is gone.`];
    return Object.entries(table).flatMap(([path, entry]) =>
      changesIn(entry, current[key][path]).map((change) => `"${path}" of the effect "${key}": ${change}.`),
    );
  });
}
