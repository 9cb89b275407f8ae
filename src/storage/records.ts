// Versioned records in IndexedDB. docs/formats.md describes each.

import { createStore, del, get, keys, promisifyRequest, set, setMany, type UseStore, update } from 'idb-keyval';
import * as v from 'valibot';

let store: UseStore | undefined;

function records(): UseStore {
  store ??= createStore('tonepath', 'records');
  return store;
}

export interface RecordKind<Value> {
  readonly key: string;
  /** Names it in a message, such as "saved chain". */
  readonly label: string;
  readonly version: number;
  encode(value: Value): object;
  /** Takes every released version. Throws if the record cannot be read. */
  decode(saved: unknown): Value;
}

export const UNREADABLE_PREFIX = 'unreadable/';

/** Says that a record was set aside. Any other error means that the database itself has failed. */
export class UnreadableRecord extends Error {}

const VERSIONED = v.object({ version: v.number() });

export const toRecord = <Value>(kind: RecordKind<Value>, value: Value): object => ({
  version: kind.version,
  ...kind.encode(value),
});

export const isNewer = ({ version }: Pick<RecordKind<unknown>, 'version'>, saved: unknown): boolean =>
  v.is(VERSIONED, saved) && saved.version > version;

export function fromRecord<Value>(kind: RecordKind<Value>, saved: unknown): Value {
  if (!v.is(VERSIONED, saved)) throw new Error('It has no version.');
  if (isNewer(kind, saved)) throw new Error('It is from a newer version of Tonepath.');
  return kind.decode(saved);
}

/** A record that cannot be read is moved aside, so that saving does not destroy it, and an error says so. */
export async function loadRecord<Value>(kind: RecordKind<Value>): Promise<Value | undefined> {
  return readOrSetAside(kind, await get(kind.key, records()));
}

export async function readOrSetAside<Value>(kind: RecordKind<Value>, saved: unknown): Promise<Value | undefined> {
  try {
    return saved === undefined ? undefined : fromRecord(kind, saved);
  } catch (error) {
    await set(`${UNREADABLE_PREFIX}${kind.key}/${new Date().toISOString()}`, saved, records());
    await del(kind.key, records());
    throw new UnreadableRecord(`The ${kind.label} could not be read, and was set aside. ${(error as Error).message}`);
  }
}

/** Every record whose key begins with `prefix`, as it is stored, by the rest of its key. */
export async function recordsUnder(prefix: string): Promise<[name: string, saved: unknown][]> {
  const [found, values] = await records()('readonly', (store) => {
    const range = IDBKeyRange.bound(prefix, `${prefix}\uffff`);
    return Promise.all([promisifyRequest(store.getAllKeys(range)), promisifyRequest(store.getAll(range))]);
  });
  return found.map((key, index) => [String(key).slice(prefix.length), values[index]]);
}

export const allKeys = (): Promise<string[]> => keys(records());

/** As it is stored, whatever its version. */
export const rawRecord = (key: string): Promise<unknown> => get(key, records());

export async function deleteRecord({ key }: { readonly key: string }): Promise<void> {
  await del(key, records());
}

/** Saves all of them or none. */
export async function saveRecords<Value>(all: readonly (readonly [RecordKind<Value>, Value])[]): Promise<void> {
  await setMany(
    all.map(([kind, value]) => [kind.key, toRecord(kind, value)]),
    records(),
  );
}

export async function saveRecord<Value>(kind: RecordKind<Value>, value: Value): Promise<void> {
  await set(kind.key, toRecord(kind, value), records());
}

/** Reads and writes in one transaction, so that two tabs cannot undo each other's change. */
export async function updateRecord<Value>(
  kind: RecordKind<Value>,
  change: (value: Value | undefined) => Value,
): Promise<Value> {
  let result: Value | undefined;
  const rewrite = (saved: unknown): object => {
    result = change(saved === undefined ? undefined : fromRecord(kind, saved));
    return toRecord(kind, result);
  };
  await update(kind.key, rewrite, records());
  return result as Value;
}
