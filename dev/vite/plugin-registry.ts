import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { type ListedPlugin, type PluginList, parsePluginList } from './plugin-list.ts';
import { listedScript } from './plugin-script.ts';
import { type PluginSummary, readPluginSummary } from './plugin-summary.ts';

const PLUGINS = join(import.meta.dirname, '../../plugins');
const LIST = join(PLUGINS, 'plugins.txt');

type Effect = ListedPlugin & PluginSummary;

const quote = JSON.stringify;
const pluginFile = ({ folder }: ListedPlugin): string => join(PLUGINS, folder, 'plugin.ts');
const voiceFile = ({ folder }: ListedPlugin): string => join(PLUGINS, folder, 'voice.ts');
const viewFile = ({ folder }: ListedPlugin): string => join(PLUGINS, folder, 'view.tsx');

/** A module whose default export has one instance of the class in each file. */
function instancesFrom(files: readonly string[]): string {
  const imports = files.map(
    (file, index) => `import { ${readPluginSummary(file).className} as Class${index} } from ${quote(file)};`,
  );
  return `${imports.join('\n')}\nexport default [${files.map((_, index) => `new Class${index}()`).join(', ')}];`;
}

const MODULES: Record<string, (effects: readonly Effect[], list: PluginList) => string> = {
  // For the page: names at once, code on demand.
  'virtual:plugin-catalog': (effects, { categories, scripts }) => {
    const entries = effects.map((effect) => {
      const { key, name, description, category, className } = effect;
      const load = `() => import(${quote(pluginFile(effect))}).then((module) => new module.${className}())`;
      return `{ ...${quote({ key, name, description, category })}, load: ${load} }`;
    });
    return [
      `export const categories = ${quote(categories)};`,
      `export const entries = [${entries.join(',\n')}];`,
      `export const scripts = [${scripts.map((script) => listedScript(PLUGINS, script)).join(',\n')}];`,
    ].join('\n');
  },
  // For the worklet, which cannot import on demand, and for Node.
  'virtual:plugins': (effects) => instancesFrom(effects.map(pluginFile)),
  // For the Rack.
  'virtual:voices': (_, { plugins }) => instancesFrom(plugins.map(voiceFile).filter(existsSync)),
  'virtual:plugin-views': (effects) => {
    const views = effects
      .filter((effect) => existsSync(viewFile(effect)))
      .map((effect) => `${quote(effect.key)}: () => import(${quote(viewFile(effect))})`);
    return `export default { ${views.join(',\n')} };`;
  },
};

/** Makes the modules through which the app finds the effects of plugins/plugins.txt. */
export function pluginRegistry(): Plugin {
  return {
    name: 'tonepath:plugin-registry',
    resolveId: (id) => (Object.hasOwn(MODULES, id) ? `\0${id}` : null),
    load(id) {
      if (!id.startsWith('\0') || !Object.hasOwn(MODULES, id.slice(1))) return null;
      this.addWatchFile(LIST);
      const list = parsePluginList(readFileSync(LIST, 'utf8'));
      const absent = list.plugins.find((plugin) => !existsSync(pluginFile(plugin)) && !existsSync(voiceFile(plugin)));
      if (absent) throw new Error(`plugins.txt lists "${absent.folder}", which has no plugin.ts or voice.ts`);
      const effects = list.plugins
        .filter((plugin) => existsSync(pluginFile(plugin)))
        .map((plugin) => ({ ...plugin, ...readPluginSummary(pluginFile(plugin)) }));
      for (const effect of effects) {
        const first = effects.find(({ key }) => key === effect.key);
        if (first !== effect) throw new Error(`${effect.name} and ${first?.name} share the key "${effect.key}"`);
      }
      return MODULES[id.slice(1)](effects, list);
    },
  };
}
