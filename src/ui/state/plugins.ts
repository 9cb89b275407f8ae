import { entries } from 'virtual:plugin-catalog';
import { signal } from '@preact/signals';
import { allEffects, type Chain } from '@/chain';
import type { AnyPlugin } from '@/plugin';
import type { CatalogEntry } from '@/plugin/catalog';
import { reportAs } from './notices';

export const catalog = signal<readonly CatalogEntry[]>(entries);
const loaded = signal<ReadonlyMap<string, AnyPlugin>>(new Map());

export const findEntry = (key: string): CatalogEntry | undefined => catalog.value.find((entry) => entry.key === key);

/** Undefined until the plugin has been loaded. */
export const findPlugin = (key: string): AnyPlugin | undefined => loaded.value.get(key);

export async function loadPlugin(key: string): Promise<AnyPlugin | undefined> {
  const entry = catalog.peek().find((entry) => entry.key === key);
  if (!entry || loaded.peek().has(key)) return loaded.peek().get(key);
  const plugin = await entry.load().catch(reportAs(`${entry.name} could not be loaded.`));
  if (plugin && !loaded.peek().has(key)) loaded.value = new Map(loaded.peek()).set(key, plugin);
  return loaded.peek().get(key);
}

export async function loadPluginsOf(chain: Chain): Promise<void> {
  await Promise.all([...new Set(allEffects(chain).map(({ type }) => type))].map(loadPlugin));
}
