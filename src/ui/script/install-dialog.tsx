import './dialogs.css';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Button } from '../controls/button';
import { Dialog } from '../controls/dialog';
import { closeDialog, dialog } from '../state/layout';
import { install } from './installed';

interface InstallDialogProps {
  readonly scripts: readonly File[];
  /** The scripts and their stylesheets. */
  readonly files: readonly File[];
}

export function InstallDialog({ scripts, files }: InstallDialogProps): JSX.Element {
  const [isBusy, setBusy] = useState(false);
  const agree = async (): Promise<void> => {
    const shown = dialog.peek();
    setBusy(true);
    await install(scripts, files);
    if (dialog.peek() === shown) closeDialog();
  };
  return (
    <Dialog title={scripts.length === 1 ? 'Install this plugin?' : `Install ${scripts.length} plugins?`}>
      <p class="script-files">{scripts.map(({ name }) => name).join(', ')}</p>
      <p class="warning">A plugin is code. Install it only if you trust whoever wrote it.</p>
      <p class="muted">
        It can do all that Tonepath can: hear what you listen to, read your presets and the files that you have opened,
        and make loud sounds. It stays on this device until you remove it.
      </p>
      <div class="row script-actions">
        <Button onClick={closeDialog} disabled={isBusy}>
          Cancel
        </Button>
        <Button primary onClick={agree} disabled={isBusy}>
          {isBusy ? 'Trying it out…' : 'Install'}
        </Button>
      </div>
    </Dialog>
  );
}
