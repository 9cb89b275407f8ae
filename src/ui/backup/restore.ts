// Merges a backup into what is on this device. Nothing that is here is lost.

import { batch } from '@preact/signals';
import type { Preset } from '@/formats/preset';
import type { ScriptSource } from '@/plugin/script/source';
import type { Backup } from '@/storage/backup';
import type { EarlierChain, Session } from '@/storage/chain-records';
import type { Settings } from '@/storage/settings-record';
import { importPresets } from '../presets/store';
import { stemOf } from '../script/files';
import { chains, edit, otherSide, side, takeSide, unpack } from '../state/chain';
import { fromFiles } from '../state/gather-files';
import { distrusted } from '../state/holds';
import { inform, messageOf, warn } from '../state/notices';
import { showChain } from '../state/open-text';
import { installedScripts } from '../state/scripts';
import { changeEarlier, isSameChain } from '../state/session';
import { changeSettings, settings } from '../state/settings';
import { counted } from '../words';

export async function restore(backup: Backup, presets: readonly Preset[]): Promise<void> {
  const problems: string[] = [];
  const added = await importPresets(presets).catch((error) => {
    problems.push(`The presets could not be saved on this device. ${messageOf(error)}`);
    return [];
  });
  const leftOver = backup.session ? await restoreChains(backup.session) : [];
  await mergeEarlier([...leftOver, ...(backup.earlier ?? [])].map(distrusted));
  if (backup.settings) await takeSettings(backup.settings);
  const files = scriptFiles(backup.scripts ?? [], problems);
  if (problems.length > 0) warn('The backup is restored, but not all of it.', problems);
  else inform(`The backup is restored, with ${counted(added.length, 'new preset')}.`);
  if (files.length > 0) await (await import('../script/install')).installScripts(fromFiles(files));
}

/** Gives the chains that there is no place for. */
async function restoreChains({ other, displaced, ...heard }: Session): Promise<EarlierChain[]> {
  if (heard.chain.items.length > 0) await showChain({ chain: unpack(distrusted(heard)), warnings: [] }, 'file');
  const own = side.peek();
  const isOtherFree = chains.peek()[otherSide.peek()].items.length === 0;
  if (other && other.chain.items.length > 0 && isOtherFree) {
    batch(() => {
      takeSide(otherSide.peek());
      edit(() => unpack(distrusted(other)));
      takeSide(own);
    });
  }
  return [isOtherFree ? undefined : other, displaced].flatMap((one) =>
    one?.chain.items.length ? { chain: one.chain, uiStates: one.uiStates, time: Date.now() } : [],
  );
}

function mergeEarlier(incoming: readonly EarlierChain[]): Promise<void> {
  return changeEarlier((kept = []) => {
    const added = incoming.filter((one) => !kept.some(({ chain }) => isSameChain(chain, one.chain)));
    return [...kept, ...added].sort((a, b) => b.time - a.time);
  });
}

/** A file never turns the volume up, and never chooses an output that is not here. */
async function takeSettings(saved: Settings): Promise<void> {
  const { volume, deviceId } = settings.peek();
  const devices = (await navigator.mediaDevices?.enumerateDevices()) ?? [];
  const isHere = saved.deviceId === '' || devices.some((device) => device.deviceId === saved.deviceId);
  changeSettings({ ...saved, volume: Math.min(volume, saved.volume), deviceId: isHere ? saved.deviceId : deviceId });
}

/** The plugins that are not installed, as the files that they came from, so that they are installed like any other. */
function scriptFiles(scripts: readonly ScriptSource[], problems: string[]): File[] {
  const wanted = scripts.filter(({ name, code }) => {
    const installed = installedScripts.peek().find((one) => one.name === name);
    if (installed && installed.code !== code) problems.push(`${name} is installed in another version, which stays.`);
    return !installed;
  });
  // One file may publish several plugins, and two files may have one name.
  const stems = new Set<string>();
  return [...new Map(wanted.map((script) => [script.code, script])).values()].flatMap(({ fileName, code, css }) => {
    let stem = fileName.replace(/\.\w+$/, '');
    while (stems.has(stemOf(`${stem}.js`))) stem += '_';
    stems.add(stemOf(`${stem}.js`));
    return [new File([code], `${stem}.js`), new File([css], `${stem}.css`)];
  });
}
