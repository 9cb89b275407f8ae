// Only with `npm run dev`: takes the changed effects that dev/vite/plugin-reload.ts announces.

import type { AnyPlugin } from '@/plugin';
import { sound } from './audio';
import { inform, reportAs } from './notices';
import { catalog, findEntry, loadPlugin, setPlugin } from './plugins';

async function replacePlugin(url: string): Promise<void> {
  const plugin: AnyPlugin = (await import(/* @vite-ignore */ url)).default;
  const [entry, old] = [findEntry(plugin.key), await loadPlugin(plugin.key)];
  if (!entry || !old) return;
  // Views hold on to the table, and the worker that does preparations to its code.
  const outline = ({ params, preparation }: AnyPlugin): string => JSON.stringify(params.fields) + preparation?.run;
  if (outline(plugin) !== outline(old)) return location.reload();
  await sound.rig.peek()?.context.audioWorklet.addModule(url);
  setPlugin(entry, plugin);
  // Whatever compiles a chain follows the catalog.
  catalog.value = [...catalog.peek()];
  inform(`${plugin.name} was reloaded.`);
}

let replacing: Promise<unknown> = Promise.resolve();

import.meta.hot?.on('tonepath:plugins-changed', (urls: string[]) => {
  for (const url of urls) {
    replacing = replacing.then(() => replacePlugin(url)).catch(reportAs('The change was not taken.'));
  }
});
