// Which script plugins there are. Whatever runs or shows one is in ../script/, and loads on demand.

import { entries, scripts as listed } from 'virtual:plugin-catalog';
import { signal } from '@preact/signals';
import type { CatalogEntry, Category } from '@/plugin/catalog';
import { type ScriptSource, type ScriptSummary, scriptKey } from '@/plugin/script/source';
import { scriptsRecord } from '@/storage/script-records';
import { openDialog } from './layout';
import { notify } from './notices';
import { catalog } from './plugins';
import { isSafeStart, restartWithScripts, suspect } from './safe-start';
import { load } from './saving';

export const INSTALLED: Category = { name: 'Script plugins', description: 'Installed by you, on this device' };

export const installedScripts = signal<readonly ScriptSource[]>([]);

export const manageScripts = (): Promise<void> => openDialog(import('../script/manage-dialog'));

function entryOf(
  { name, description }: ScriptSummary,
  category: string,
  read: () => Promise<ScriptSource>,
): CatalogEntry {
  const load = async () => (await import('../script/page-host')).loadOnPage(await read());
  return { key: scriptKey(name), name, description, category, load };
}

const listedEntries = listed.map((script) => entryOf(script, script.category, script.read));
/** A new entry is loaded anew, so a plugin that has not changed must keep its own. */
const installedEntries = new Map<string, CatalogEntry>();

export function setInstalledScripts(sources: readonly ScriptSource[]): void {
  const own = (isSafeStart ? [] : sources).map((source) => {
    const text = JSON.stringify([source.name, source.code, source.css]);
    const entry = installedEntries.get(text) ?? entryOf(source, INSTALLED.name, async () => source);
    installedEntries.set(text, entry);
    return entry;
  });
  installedScripts.value = sources;
  catalog.value = [...entries, ...listedEntries.filter(({ key }) => !own.some((entry) => entry.key === key)), ...own];
}

export async function restoreScripts(): Promise<void> {
  setInstalledScripts((await load(scriptsRecord)) ?? []);
  if (!isSafeStart) return;
  const cause = suspect === undefined ? '' : ` The last start never finished, while “${suspect}” was running.`;
  notify({
    kind: 'warning',
    text: `Tonepath has started without your script plugins.${cause}`,
    actions: [
      { label: 'Manage plugins', run: manageScripts },
      { label: 'Start with them', run: restartWithScripts },
    ],
  });
}
