import { checkFields } from './check-fields';
import { assignIds, type Identity } from './ids';
import type { Json, JsonObject } from './json';
import { addItem, readFields, removeItem, setParam, unknownPaths, writeFields } from './stored';
import type { Field, Fields, ListRef, ParamRef, Path, Ref, RefsOf, SettingsOf, ValuesOf } from './types';

export interface TableOptions {
  /** Parameters that were released and then removed. Their keys stay taken, and the other ids stay as they are. */
  readonly reserved?: readonly Identity[];
}

export type Values<T extends ParamTable> = ValuesOf<T['fields']>;
export type Settings<T extends ParamTable> = SettingsOf<T['fields']>;

/** An effect's parameters, and every conversion between their stored, named and indexed forms. */
export class ParamTable<F extends Fields = Fields> {
  /** The same tree as `fields`, with each parameter's path and index. */
  readonly refs: RefsOf<F>;
  /** Every parameter and list, by index. */
  readonly indexed: (ParamRef | ListRef)[] = [];
  readonly reserved: readonly Identity[];
  private ids?: Map<string, number>;

  constructor(
    readonly fields: F,
    { reserved = [] }: TableOptions = {},
  ) {
    this.refs = this.bind(fields, []) as RefsOf<F>;
    this.reserved = reserved;
    for (const { path } of reserved) {
      const isTaken = this.indexed.some((ref) => `${ref.path.join('.')}.`.startsWith(`${path}.`));
      if (isTaken) throw new Error(`The key "${path}" is reserved.`);
    }
  }

  /** Every parameter, those of all possible list items included. */
  get params(): ParamRef[] {
    return this.indexed.filter((ref) => ref.kind === 'param');
  }

  /** A number below 2^31 that stands for this parameter in every release. */
  idOf({ path }: ParamRef): number {
    this.ids ??= assignIds([
      ...this.params.map((ref) => ({ path: ref.path.join('.'), generation: ref.info.generation })),
      ...this.reserved,
    ]);
    const id = this.ids.get(path.join('.'));
    if (id === undefined) throw new Error(`"${path.join('.')}" is not in this table.`);
    return id;
  }

  read(stored: JsonObject): ValuesOf<F> {
    return readFields(this.fields, stored) as ValuesOf<F>;
  }

  write(settings: SettingsOf<F>): JsonObject {
    return writeFields(this.fields, settings);
  }

  set(stored: JsonObject, { path }: ParamRef, value: unknown): JsonObject {
    return setParam(this.fields, stored, path, value);
  }

  addItem<Item extends Fields>(stored: JsonObject, { path }: ListRef<Item>, settings: SettingsOf<Item>): JsonObject {
    return addItem(this.fields, stored, path, settings);
  }

  removeItem(stored: JsonObject, { path }: ListRef, position: number): JsonObject {
    return removeItem(this.fields, stored, path, position);
  }

  unknownPaths(stored: JsonObject): string[] {
    return unknownPaths(this.fields, stored);
  }

  /** The values by index, as the audio thread takes them. Items that a list does not hold are at their defaults. */
  flatten(stored: JsonObject): Json[] {
    const flat = this.indexed.map((ref) => (ref.kind === 'list' ? 0 : ref.info.default));
    const fill = (refs: RefsOf<Fields>, values: JsonObject): void => {
      for (const [name, ref] of Object.entries(refs)) {
        if (ref.kind === 'param') flat[ref.index] = values[name];
        else if (ref.kind === 'group') fill(ref.refs, values[name] as JsonObject);
        else {
          const items = values[name] as readonly JsonObject[];
          flat[ref.index] = items.length;
          for (const [position, item] of items.entries()) fill(ref.items[position], item);
        }
      }
    };
    fill(this.refs, readFields(this.fields, stored));
    return flat;
  }

  private bind(fields: Fields, parent: Path): RefsOf<Fields> {
    checkFields(fields);
    const refs = Object.entries(fields).map(([name, field]) => [name, this.bindField(field, parent)]);
    return Object.fromEntries(refs);
  }

  private bindField(info: Field, parent: Path): Ref {
    const path = [...parent, info.key];
    if (info.kind === 'group') return { kind: 'group', info, path, refs: this.bind(info.fields, path) };
    const index = this.indexed.length;
    if (info.kind !== 'list') {
      this.indexed.push({ kind: 'param', info, path, index });
      return this.indexed[index];
    }
    const items: RefsOf<Fields>[] = [];
    this.indexed.push({ kind: 'list', info, path, index, items });
    items.push(...info.items.map((fields, position) => this.bind(fields, [...path, position])));
    return this.indexed[index];
  }
}

export function defineParams<F extends Fields>(fields: F, options?: TableOptions): ParamTable<F> {
  return new ParamTable(fields, options);
}
