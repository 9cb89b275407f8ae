// The stored form of an effect's parameters: short keys, defaults left out, unknown keys kept.

import { constrain } from './constrain';
import { isJsonArray, isJsonObject, type Json, type JsonObject, sameJson } from './json';
import type { Field, Fields, List, Param, Path } from './types';

const asObject = (value: unknown): JsonObject => (isJsonObject(value) ? value : {});
const fieldByKey = (fields: Fields, key: Path[number]): Field | undefined =>
  Object.values(fields).find((field) => field.key === key);

function readParam(param: Param, stored: Json | undefined): Json {
  const value = param.kind === 'choice' ? param.options.find(({ key }) => key === stored)?.value : stored;
  return constrain(param, value) ?? param.default;
}

function writeParam(param: Param, value: Json): Json | undefined {
  if (sameJson(value, param.default)) return undefined;
  return param.kind === 'choice' ? param.options.find((option) => option.value === value)?.key : value;
}

/** A list's stored items, with any beyond its limit: a later version may allow more. */
function storedItems(list: List, stored: Json | undefined): JsonObject[] {
  const items = (isJsonArray(stored) ? stored : list.initial).map(asObject);
  while (items.length < list.minCount) items.push({});
  return items;
}

function withKey(object: JsonObject, key: string, value: Json | undefined): JsonObject {
  if (value !== undefined) return { ...object, [key]: value };
  const { [key]: _dropped, ...rest } = object;
  return rest;
}

const unlessEmpty = (object: JsonObject): JsonObject | undefined => (Object.keys(object).length ? object : undefined);
const unlessInitial = (list: List, items: readonly JsonObject[]): Json | undefined =>
  sameJson(items, list.initial) ? undefined : items;

/** Complete values by name. Whatever is absent or of the wrong type takes its default. */
export function readFields(fields: Fields, stored: JsonObject): JsonObject {
  const read = (field: Field, value: Json | undefined): Json => {
    if (field.kind === 'group') return readFields(field.fields, asObject(value));
    if (field.kind !== 'list') return readParam(field, value);
    const items = storedItems(field, value).slice(0, field.items.length);
    return items.map((item, index) => readFields(field.items[index], item));
  };
  return Object.fromEntries(Object.entries(fields).map(([name, field]) => [name, read(field, stored[field.key])]));
}

/** The stored form of some values given by name. */
export function writeFields(fields: Fields, settings: unknown): JsonObject {
  const write = (field: Field, value: unknown): Json | undefined => {
    if (field.kind === 'group') return unlessEmpty(writeFields(field.fields, value));
    if (field.kind !== 'list') return writeParam(field, constrain(field, value) ?? field.default);
    if (!isJsonArray(value)) return undefined;
    const items = value.slice(0, field.items.length).map((item, index) => writeFields(field.items[index], item));
    return unlessInitial(field, storedItems(field, items));
  };
  let stored: JsonObject = {};
  for (const [name, field] of Object.entries(fields)) {
    stored = withKey(stored, field.key, write(field, asObject(settings)[name]));
  }
  return stored;
}

type Change = (field: Field, stored: Json | undefined) => Json | undefined;

function changeAt(fields: Fields, stored: JsonObject, [key, ...rest]: Path, change: Change): JsonObject {
  const field = fieldByKey(fields, key);
  if (!field) return stored;
  const old = stored[field.key];
  if (rest.length === 0) return withKey(stored, field.key, change(field, old));
  if (field.kind === 'group') {
    return withKey(stored, field.key, unlessEmpty(changeAt(field.fields, asObject(old), rest, change)));
  }
  if (field.kind !== 'list') return stored;
  const [position, ...inner] = rest;
  const items = storedItems(field, old).map((item, index) =>
    index === position ? changeAt(field.items[index], item, inner, change) : item,
  );
  return withKey(stored, field.key, unlessInitial(field, items));
}

/** Sets one parameter. A value of the wrong type keeps the old one. */
export function setParam(fields: Fields, stored: JsonObject, path: Path, value: unknown): JsonObject {
  return changeAt(fields, stored, path, (field, old) => {
    if (field.kind === 'group' || field.kind === 'list') return old;
    const accepted = constrain(field, value);
    return accepted === undefined ? old : writeParam(field, accepted);
  });
}

export function addItem(fields: Fields, stored: JsonObject, path: Path, settings: unknown): JsonObject {
  return changeAt(fields, stored, path, (field, old) => {
    if (field.kind !== 'list') return old;
    const items = storedItems(field, old);
    if (items.length >= field.items.length) return old;
    return unlessInitial(field, [...items, writeFields(field.items[items.length], settings)]);
  });
}

export function removeItem(fields: Fields, stored: JsonObject, path: Path, position: number): JsonObject {
  return changeAt(fields, stored, path, (field, old) => {
    if (field.kind !== 'list') return old;
    const items = storedItems(field, old);
    const canRemove = items.length > field.minCount && position in items;
    return canRemove ? unlessInitial(field, items.toSpliced(position, 1)) : old;
  });
}

/** Paths of stored settings that this version cannot honour: unknown keys and options, bad values, surplus items. */
export function unknownPaths(fields: Fields, stored: JsonObject): string[] {
  return Object.entries(stored).flatMap(([key, value]) => {
    const field = fieldByKey(fields, key);
    const below = (prefix: string, inner: Fields, object: Json): string[] =>
      unknownPaths(inner, asObject(object)).map((path) => `${prefix}.${path}`);
    if (!field) return [key];
    if (field.kind === 'group') return isJsonObject(value) ? below(key, field.fields, value) : [key];
    if (field.kind === 'choice') return field.options.some((option) => option.key === value) ? [] : [key];
    if (field.kind === 'data') return field.check(value) === undefined ? [key] : [];
    if (field.kind !== 'list') return constrain(field, value) === value ? [] : [key];
    if (!isJsonArray(value)) return [key];
    return storedItems(field, value).flatMap((item, index) =>
      index < field.items.length ? below(`${key}.${index}`, field.items[index], item) : [`${key}.${index}`],
    );
  });
}
