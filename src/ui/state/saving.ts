import { effect } from '@preact/signals';
import { latestWins } from '@/audio/latest-wins';
import { loadRecord, type RecordKind, saveRecord } from '@/storage/records';
import { messageOf, warn } from './notices';

let hasWarned = false;

/** Says once that storage fails. The app goes on without it. */
export function warnOfStorage(error: unknown): undefined {
  if (!hasWarned) warn(`Changes cannot be saved on this device. ${messageOf(error)}`);
  hasWarned = true;
}

export function load<Value>(kind: RecordKind<Value>): Promise<Value | undefined> {
  return loadRecord(kind).catch((error) => {
    if (error instanceof DOMException || error instanceof ReferenceError) return warnOfStorage(error);
    warn(messageOf(error));
    return undefined;
  });
}

/**
 * Saves whenever a signal that `read` uses has changed; not at first, and not while `read` gives undefined.
 * Returns a function that saves now, and resolves once that is done.
 */
export function keepSaved<Value>(kind: RecordKind<Value>, read: () => Value | undefined): () => Promise<void> {
  const write = latestWins((value: Value) => saveRecord(kind, value).catch(warnOfStorage));
  const save = async (value = read()): Promise<void> => (value === undefined ? undefined : write(value));
  let isFirst = true;
  effect(() => {
    const value = read();
    if (!isFirst && value !== undefined) void write(value);
    isFirst = false;
  });
  return () => save();
}
