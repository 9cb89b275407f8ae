// Versioned records in IndexedDB. docs/formats.md describes each.

import { createStore, del, get, set, type UseStore, update } from 'idb-keyval';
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

const VERSIONED = v.object({ version: v.number() });

export const toRecord = <Value>(kind: RecordKind<Value>, value: Value): object => ({
  version: kind.version,
  ...kind.encode(value),
});

export function fromRecord<Value>(kind: RecordKind<Value>, saved: unknown): Value {
  if (v.parse(VERSIONED, saved).version > kind.version) throw new Error('It is from a newer version of Tonepath.');
  return kind.decode(saved);
}

/** A record that cannot be read is moved aside, so that saving does not destroy it, and an error says so. */
export async function loadRecord<Value>(kind: RecordKind<Value>): Promise<Value | undefined> {
  const saved = await get(kind.key, records());
  try {
    return saved === undefined ? undefined : fromRecord(kind, saved);
  } catch (error) {
    await set(`unreadable/${kind.key}/${new Date().toISOString()}`, saved, records());
    await del(kind.key, records());
    throw new Error(`The ${kind.label} could not be read, and was set aside. ${(error as Error).message}`);
  }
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
