import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { recordsUnder, UNREADABLE_PREFIX } from '@/storage/records';
import { Button } from '../controls/button';
import { Field } from '../controls/dialog';
import { askToImport } from '../presets/import';
import { download } from '../state/download';
import { closeDialog } from '../state/layout';
import { storageFault } from '../state/saving';
import { counted } from '../words';
import { backUp } from './back-up';
import { UnusedAudio } from './unused-audio';

/** JSON has no form of its own for samples. */
const withPlainArrays = (_: string, value: unknown): unknown => (value instanceof Float32Array ? [...value] : value);

function UnreadableRecords(): JSX.Element | null {
  const [records, setRecords] = useState<[string, unknown][]>([]);
  useEffect(() => void recordsUnder(UNREADABLE_PREFIX).then(setRecords, () => undefined), []);
  if (records.length === 0) return null;
  const save = (): void =>
    download('Tonepath unreadable records.json', JSON.stringify(Object.fromEntries(records), withPlainArrays, 2));
  return (
    <Field
      label="Set aside"
      hint={`${counted(records.length, 'saved record')} could not be read. Nothing was deleted.`}
    >
      <Button onClick={save}>Download</Button>
    </Field>
  );
}

export function DataSettings(): JSX.Element {
  const [isPersistent, setPersistent] = useState(false);
  useEffect(() => void navigator.storage?.persisted?.().then(setPersistent, () => undefined), []);
  const fate = isPersistent
    ? 'It keeps them until you clear this site’s data.'
    : 'It may clear them if the device runs out of space.';
  return (
    <>
      {storageFault.value && <p class="warning">{storageFault.value}</p>}
      <p class="muted">Your presets, chains, audio, plugins and settings are in this browser only. {fate}</p>
      <Field label="All in one file">
        <div class="row">
          <Button onClick={backUp}>Back up</Button>
          <Button onClick={() => [closeDialog(), askToImport()]}>Restore</Button>
        </div>
      </Field>
      <UnusedAudio />
      <UnreadableRecords />
    </>
  );
}
