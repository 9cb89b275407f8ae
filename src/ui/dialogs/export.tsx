import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { type Destination, ExportRun, type ExportSettings } from '@/audio/export-run';
import type { ChainJob } from '@/audio/offline-chain';
import type { Track } from '@/audio/track';
import { unsupportedParts } from '@/chain';
import { Dialog } from '../controls/dialog';
import { chain } from '../state/chain';
import { jobFor } from '../state/chain-job';
import { download } from '../state/download';
import { dialog } from '../state/layout';
import { notify, reportAs, warn } from '../state/notices';
import { findPlugin, loadPluginsOf } from '../state/plugins';
import { ExportForm } from './export-form';
import { ExportProgress } from './export-progress';
import './export.css';

interface FolderPicker {
  showDirectoryPicker?(options: { id: string; mode: 'readwrite' }): Promise<FileSystemDirectoryHandle>;
}

/** It outlives the dialog, which may be closed while the export goes on. */
const currentRun = signal<ExportRun | undefined>(undefined);
const picker = window as FolderPicker;

async function pickFolder(): Promise<Destination | undefined> {
  return picker.showDirectoryPicker?.({ id: 'export', mode: 'readwrite' }).catch((error: Error) => {
    if (error.name !== 'AbortError') reportAs('That folder cannot be used.')(error);
    return undefined;
  });
}

async function start(
  tracks: readonly Track[],
  settings: Omit<ExportSettings, keyof ChainJob>,
  toFolder: boolean,
): Promise<void> {
  const destination = toFolder ? await pickFolder() : download;
  const exported = chain.peek();
  await loadPluginsOf(exported);
  if (!destination || currentRun.peek()) return;
  const missing = unsupportedParts(exported, findPlugin);
  if (missing.length > 0) warn('The export lacks part of the chain.', missing);

  const run = new ExportRun(tracks, { ...settings, ...jobFor(exported) }, destination);
  const askBeforeLeaving = (event: Event): void => event.preventDefault();
  currentRun.value = run;
  addEventListener('beforeunload', askBeforeLeaving);
  await run.finished;
  removeEventListener('beforeunload', askBeforeLeaving);
  if (dialog.peek() === ExportDialog) return;
  const showReport = (): void => {
    dialog.value = ExportDialog;
  };
  notify({ kind: 'info', text: 'The export has ended.', actions: [{ label: 'See the report', run: showReport }] });
}

export default function ExportDialog(): JSX.Element {
  const run = currentRun.value;
  const startOver = (): void => {
    currentRun.value = undefined;
  };
  return (
    <Dialog title="Export">
      {run ? (
        <ExportProgress run={run} startOver={startOver} />
      ) : (
        <ExportForm canPickFolder={picker.showDirectoryPicker !== undefined} start={start} />
      )}
    </Dialog>
  );
}
