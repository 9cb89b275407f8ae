import type { OpenedChain } from '@/formats/open-chain';
import type { Preset } from '@/formats/preset';
import { askToRestore } from '../backup/restore-dialog';
import { fromFiles } from '../state/gather-files';
import { showPanel } from '../state/layout';
import { inform, reportAs, warn } from '../state/notices';
import { readText } from '../state/open-files';
import { readChain, shelf } from '../state/open-text';
import { counted } from '../words';
import { importPresets } from './store';

/** Takes any files that hold chains, and keeps them as presets without opening them. */
export function askToImport(): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
  input.addEventListener('change', async () => {
    const reading = fromFiles(input.files ?? []).map((file) =>
      readText(file)
        .then((text) => readChain(text, { fileName: file.path }))
        .then((opened) => namedAfter(file.path, opened))
        .catch(reportAs(`“${file.path}” cannot be imported.`)),
    );
    await importOpened((await Promise.all(reading)).filter((opened) => opened !== undefined));
  });
  input.click();
}

function namedAfter(fileName: string, opened: OpenedChain): OpenedChain {
  return { ...opened, chain: { ...opened.chain, name: opened.chain.name || fileName.replace(/\.\w+$/, '') } };
}

const presetsOf = ({ presets, collection, chain }: OpenedChain): readonly Preset[] =>
  presets ?? collection?.map((one) => ({ chain: one.chain })) ?? [{ chain }];

function warningsOf({ collection, chain, warnings, presets }: OpenedChain): readonly string[] {
  if (presets) return warnings;
  if (!collection) return warnings.map((warning) => `${chain.name}: ${warning}`);
  // A collection's own warnings begin with which chain was opened, and end with that chain's.
  return [...warnings.slice(1, warnings.length - collection[0].warnings.length), ...collection.flatMap(warningsOf)];
}

export async function importOpened(all: readonly OpenedChain[]): Promise<void> {
  const files = all.filter(({ backup }) => !backup);
  const backups = all.filter(({ backup }) => backup);
  if (backups.length > 1) warn('Backups are restored one at a time. This is the first.');
  if (backups.length > 0) askToRestore(backups[0]);
  if (files.length === 0) return;
  const presets = files.flatMap(presetsOf);
  const added = await importPresets(presets).catch(reportAs('The presets could not be saved on this device.'));
  if (!added) return;
  shelf.value = [];
  showPanel('presets');
  const known = presets.length - added.length;
  const outcome = `Imported ${counted(added.length, 'preset')}.${known > 0 ? ` You already had ${known}.` : ''}`;
  const warnings = [...new Set(files.flatMap(warningsOf))];
  if (warnings.length > 0) warn(`${outcome} Not everything could be used.`, warnings);
  else inform(outcome);
}
