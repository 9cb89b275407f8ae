// Changes to the list of installed script plugins.

import { tryScript } from '@/audio/script-trial';
import type { ScriptSource } from '@/plugin/script/source';
import { updateRecord } from '@/storage/records';
import { scriptsRecord } from '@/storage/script-records';
import { inform, messageOf, notify } from '../state/notices';
import { clearMark, isSafeStart, suspect } from '../state/safe-start';
import { askToPersist, warnOfStorage } from '../state/saving';
import { installedScripts, setInstalledScripts } from '../state/scripts';
import { readScript } from './files';

type Sources = readonly ScriptSource[];

export async function changeInstalled(change: (sources: Sources) => Sources): Promise<void> {
  const saved = await updateRecord(scriptsRecord, (sources = []) => change(sources)).catch(warnOfStorage);
  setInstalledScripts(saved ?? change(installedScripts.peek()));
}

export async function uninstall(name: string): Promise<void> {
  await changeInstalled((sources) => sources.filter((source) => source.name !== name));
  if (name === suspect) clearMark();
}

/** A plugin replaces the one of its name, and keeps that one's stylesheet if it brings none. */
function withSource(sources: Sources, source: ScriptSource): Sources {
  const old = sources.find(({ name }) => name === source.name);
  const all = [...sources.filter((other) => other !== old), { ...source, css: source.css || (old?.css ?? '') }];
  return all.sort((a, b) => a.name.localeCompare(b.name));
}

/** Installs each script that survives a trial run. `files` holds their stylesheets. */
export async function install(scripts: readonly File[], files: readonly File[]): Promise<void> {
  const passed: ScriptSource[] = [];
  const refusals: string[] = [];
  for (const script of scripts) {
    try {
      passed.push(...(await tryScript(await readScript(script, files))));
    } catch (error) {
      refusals.push(`“${script.name}” was not installed. ${messageOf(error)}`);
    }
  }
  if (passed.length > 0) {
    void askToPersist();
    await changeInstalled((sources) => passed.reduce(withSource, sources));
    const subject = passed.length === 1 ? `${passed[0].name} is` : `${passed.length} plugins are`;
    inform(
      `${subject} installed, ${isSafeStart ? 'for the next start with plugins' : 'at the end of the effect list'}.`,
    );
  }
  if (refusals.length === 1) notify({ kind: 'error', text: refusals[0] });
  if (refusals.length > 1)
    notify({ kind: 'error', text: `${refusals.length} scripts were refused.`, details: refusals });
}
