import type { JsonObject } from '@/params';
import type { AnyPlugin, Routing } from '@/plugin';

export const CHAIN_VERSION = 1;

interface Common {
  /** Identifies the item while the page is open. It is not stored. */
  readonly id: number;
  readonly on: boolean;
  /** Stored fields that this version does not know. They are written back as they came. */
  readonly unknown: JsonObject;
}

/** A source driving one parameter of an effect. */
export interface Modulation {
  /** The parameter's id: see `ParamTable.idOf`. */
  readonly param: number;
  /** The source's tag. */
  readonly source: number;
  /** The share of the slider that the source covers, in percent. */
  readonly depth: number;
  /** The source's value, in percent, that leaves the parameter as set: 0 is unipolar and 50 bipolar. */
  readonly centre: number;
  /** For a switch: whether each rise of the source flips it, rather than its being high. */
  readonly isTrigger: boolean;
  readonly unknown: JsonObject;
}

export interface Effect extends Common, Routing {
  readonly kind: 'effect';
  /** The plugin's key, which may be one that this version lacks. */
  readonly type: string;
  /** In stored form: see `ParamTable`. */
  readonly params: JsonObject;
  /** How much of the effect's input is blended back into its output, in percent. */
  readonly dry: number;
  /** For a source of modulation: the number by which others name it. Zero if none does. */
  readonly tag: number;
  readonly modulations: readonly Modulation[];
}

/** Items that are switched as one. They keep their own switches. */
export interface Group extends Common {
  readonly kind: 'group';
  readonly name: string;
  readonly items: readonly Item[];
}

export type Item = Effect | Group;

/** Never changed in place: an edit gives a new chain that shares whatever it did not touch. */
export interface Chain {
  readonly version: number;
  readonly name: string;
  readonly items: readonly Item[];
  readonly unknown: JsonObject;
}

let lastId = 0;

export function newChain(items: readonly Item[] = [], name = ''): Chain {
  return { version: CHAIN_VERSION, name, items, unknown: {} };
}

export function newEffect(type: string, fields: Partial<Omit<Effect, 'id' | 'kind' | 'type'>> = {}): Effect {
  const defaults = {
    on: true,
    params: {},
    dry: 0,
    tag: 0,
    modulations: [],
    input: 0,
    output: 0,
    channels: 'all',
    unknown: {},
  } as const;
  return { ...defaults, ...fields, kind: 'effect', type, id: ++lastId };
}

/** A new effect from settings given by name. */
export function effectWith<Plugin extends AnyPlugin>(
  plugin: Plugin,
  settings: Parameters<Plugin['params']['write']>[0] = {},
  fields: Partial<Routing & Pick<Effect, 'on' | 'dry'>> = {},
): Effect {
  return newEffect(plugin.key, { ...fields, params: plugin.params.write(settings) });
}

export function newGroup(name: string, items: readonly Item[], fields: Partial<Omit<Common, 'id'>> = {}): Group {
  return { on: true, unknown: {}, ...fields, kind: 'group', name, items, id: ++lastId };
}

/** Every item in signal order, each group before its contents. */
export function allItems({ items }: Chain | Group): Item[] {
  return items.flatMap((item) => (item.kind === 'group' ? [item, ...allItems(item)] : [item]));
}

export function allEffects(parent: Chain | Group): Effect[] {
  return allItems(parent).filter((item) => item.kind === 'effect');
}

/** The effects that are on, and in no group that is off. */
export function activeEffects({ items }: Chain | Group): Effect[] {
  return items.filter(({ on }) => on).flatMap((item) => (item.kind === 'group' ? activeEffects(item) : [item]));
}
