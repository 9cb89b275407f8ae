import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { OpenedChain } from '@/formats/open-chain';
import { chainsOf, fromBackupRecords } from '@/storage/backup';
import { Button } from '../controls/button';
import { Dialog, Field } from '../controls/dialog';
import { Toggle } from '../controls/pickers';
import { closeDialog, dialog } from '../state/layout';
import { reportAs } from '../state/notices';
import { counted } from '../words';
import { restore } from './restore';

export function askToRestore(opened: OpenedChain): void {
  dialog.value = () => <RestoreDialog opened={opened} />;
}

function RestoreDialog({ opened }: { readonly opened: OpenedChain }): JSX.Element {
  const { presets = [], assets } = opened;
  const backup = useMemo(() => fromBackupRecords(opened.backup ?? {}), [opened]);
  const [takesSettings, setTakesSettings] = useState(true);
  const counts = {
    preset: presets.length,
    chain: chainsOf(backup).filter(({ items }) => items.length > 0).length,
    'audio file': assets?.size,
    'script plugin': backup.scripts?.length,
  };
  const contents = Object.entries(counts).flatMap(([noun, count]) => (count ? counted(count, noun) : []));
  const agree = (): void => {
    closeDialog();
    restore({ ...backup, settings: takesSettings ? backup.settings : undefined }, presets).catch(
      reportAs('The backup could not be restored.'),
    );
  };
  return (
    <Dialog title="Restore this backup?">
      <p>It holds {new Intl.ListFormat('en-GB').format(contents) || 'no presets or chains'}.</p>
      <p class="muted">
        What you have here stays. A preset whose name is taken gets a number, and the chain that is open joins your
        earlier chains. You are asked again before any plugin is installed.
      </p>
      {[...opened.warnings, ...backup.warnings].map((warning) => (
        <p key={warning} class="warning">
          {warning}
        </p>
      ))}
      {backup.settings && (
        <Field label="Take its settings too" hint="Theme, limiter and output. The volume is never turned up.">
          <Toggle label="Take its settings too" value={takesSettings} set={setTakesSettings} />
        </Field>
      )}
      <Button primary onClick={agree}>
        Restore
      </Button>
    </Dialog>
  );
}
