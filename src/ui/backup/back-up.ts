import { toBackupFile } from '@/formats/preset-file';
import { type Backup, chainsOf, toBackupRecords } from '@/storage/backup';
import { earlierRecord } from '@/storage/chain-records';
import { scriptsRecord } from '@/storage/script-records';
import { saveWithAudio } from '../presets/audio';
import { closeDialog } from '../state/layout';
import { reportAs } from '../state/notices';
import { reloadPresets, savedPresets } from '../state/presets';
import { load, storageFault } from '../state/saving';
import { installedScripts } from '../state/scripts';
import { currentSession, earlierChains } from '../state/session';
import { settings } from '../state/settings';

/** The disk has what other tabs added. Where it fails, the page has what there is to rescue. */
async function gather(): Promise<Backup> {
  const [earlier, scripts] = storageFault.peek() ? [] : await Promise.all([load(earlierRecord), load(scriptsRecord)]);
  return {
    session: currentSession(),
    earlier: earlier ?? earlierChains.peek(),
    settings: settings.peek(),
    scripts: scripts ?? installedScripts.peek(),
  };
}

export async function backUp(): Promise<void> {
  // A dialog would cover any message about the backup.
  closeDialog();
  const [backup] = await Promise.all([gather(), reloadPresets()]);
  const presets = savedPresets.peek();
  // Swedish dates are the international form, and this gives the day where the user is.
  await saveWithAudio(
    `Tonepath backup ${new Date().toLocaleDateString('sv')}`,
    [...presets.map(({ chain }) => chain), ...chainsOf(backup)],
    (assets) => toBackupFile(presets, assets, toBackupRecords(backup)),
  ).catch(reportAs('The backup cannot be made.'));
}
