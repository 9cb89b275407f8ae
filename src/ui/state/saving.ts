import { effect, type ReadonlySignal, signal, untracked } from '@preact/signals';
import { latestWins } from '@/audio/latest-wins';
import { loadRecord, type RecordKind, saveRecord, UnreadableRecord } from '@/storage/records';
import { messageOf, warn } from './notices';

/** Leaves a slow disk more than half of the one second of edits that a killed tab may lose. */
const BUSY_SAVE_MS = 400;

/** Why storage has failed, if it has. */
export const storageFault = signal<string | undefined>(undefined);
let persisting: Promise<unknown> | undefined;

export function storageFaultOf(error: unknown): string {
  const isFull = error instanceof DOMException && error.name === 'QuotaExceededError';
  return isFull ? 'The browser’s storage is full.' : messageOf(error);
}

/** Says once that storage fails. The app goes on without it. */
export function warnOfStorage(error: unknown): undefined {
  const fault = `Changes cannot be saved on this device. ${storageFaultOf(error)}`;
  if (storageFault.peek() === undefined)
    warn(fault, ['Everything else works. To keep your work, back it up in Settings.']);
  storageFault.value = fault;
}

export function warnOfLoading(error: unknown): undefined {
  if (error instanceof UnreadableRecord) warn(error.message, ['You can download it in Settings.']);
  else warnOfStorage(error);
}

export const load = <Value>(kind: RecordKind<Value>): Promise<Value | undefined> =>
  loadRecord(kind).catch(warnOfLoading);

/** Asks the browser never to evict our data. Firefox asks the user, so call it only when there is something to keep. */
export function askToPersist(): Promise<unknown> | undefined {
  persisting ??= navigator.storage?.persist?.().catch(() => false);
  return persisting;
}

/**
 * Saves whenever a signal that `read` uses has changed, but not at first, and only a few times a second while `isBusy`.
 * Returns a function that saves now, and resolves once that is done.
 */
export function keepSaved<Value>(
  kind: RecordKind<Value>,
  read: () => Value,
  { isBusy, onSave }: { isBusy?: ReadonlySignal<boolean>; onSave?(value: Value): void } = {},
): () => Promise<void> {
  const write = latestWins((value: Value) => {
    untracked(() => onSave?.(value));
    return saveRecord(kind, value).catch(warnOfStorage);
  });
  let timer: ReturnType<typeof setTimeout> | undefined;
  const save = (value = read()): Promise<void> => {
    clearTimeout(timer);
    timer = undefined;
    return write(value);
  };
  let isFirst = true;
  effect(() => {
    const value = read();
    if (isBusy?.value) timer ??= setTimeout(() => save(), BUSY_SAVE_MS);
    else if (!isFirst) void save(value);
    isFirst = false;
  });
  return () => save();
}
