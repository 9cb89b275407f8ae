import { entries } from 'virtual:plugin-catalog';
import { signal, untracked } from '@preact/signals';
import { allEffects, type Chain } from '@/chain';
import { pluginKeyOf } from '@/formats/effetune/script-key';
import type { AnyPlugin } from '@/plugin';
import type { CatalogEntry } from '@/plugin/catalog';
import { reportAs } from './notices';

export const catalog = signal<readonly CatalogEntry[]>(entries);
const loaded = signal<ReadonlyMap<CatalogEntry, AnyPlugin>>(new Map());
/** So that a script runs once, however many ask for it meanwhile. */
const loading = new Map<CatalogEntry, Promise<void>>();

export const findEntry = (type: string): CatalogEntry | undefined =>
  catalog.value.find(({ key }) => key === pluginKeyOf(type));

/** Undefined until the plugin has been loaded. */
export function findPlugin(type: string): AnyPlugin | undefined {
  const entry = findEntry(type);
  return entry && loaded.value.get(entry);
}

export function setPlugin(entry: CatalogEntry, plugin: AnyPlugin): void {
  loaded.value = new Map(loaded.peek()).set(entry, plugin);
}

export async function loadPlugin(type: string): Promise<AnyPlugin | undefined> {
  const entry = untracked(() => findEntry(type));
  if (!entry) return undefined;
  if (!loaded.peek().has(entry) && !loading.has(entry)) {
    const load = entry
      .load()
      .then((plugin) => setPlugin(entry, plugin), reportAs(`${entry.name} could not be loaded.`));
    loading.set(
      entry,
      load.finally(() => loading.delete(entry)),
    );
  }
  await loading.get(entry);
  return loaded.peek().get(entry);
}

export async function loadPluginsOf(chain: Chain): Promise<void> {
  await Promise.all([...new Set(allEffects(chain).map(({ type }) => type))].map(loadPlugin));
}
