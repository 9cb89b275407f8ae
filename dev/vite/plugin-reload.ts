import { basename, dirname, join, relative } from 'node:path';
import { type EnvironmentModuleNode, normalizePath, type Plugin } from 'vite';
import { readPluginSummary } from './plugin-summary.ts';

const ROOT = normalizePath(join(import.meta.dirname, '../..'));
const PLUGINS = `${ROOT}/plugins/`;
/** Followed by a time and an effect's folder. The time makes a new module of each change. */
const PREFIX = 'virtual:changed-plugin/';

const isEffectCode = ({ file }: EnvironmentModuleNode): boolean =>
  Boolean(file?.startsWith(PLUGINS) && file.endsWith('.ts'));
const isDescription = (file: string): boolean => basename(file) === 'plugin.ts';

/** These modules, and all the code of effects that imports them. */
function withImporters(modules: readonly EnvironmentModuleNode[]): Set<EnvironmentModuleNode> {
  const found = new Set(modules);
  for (const module of found) for (const importer of module.importers) if (isEffectCode(importer)) found.add(importer);
  return found;
}

/** With `npm run dev`, hands a changed processor to the running worklet. src/ui/state/hot-plugins.ts is the other end. */
export function pluginReload(): Plugin {
  return {
    name: 'tonepath:plugin-reload',
    apply: 'serve',
    // Vite reloads the page when it meets a package that it has not scanned, and its scan follows no worker or effect.
    config: () => ({
      optimizeDeps: {
        entries: ['index.html', 'dev/index.html', 'src/**/*.worker.ts', 'plugins/*/*/{plugin.ts,view.tsx}'],
      },
    }),
    resolveId: (id) => (id.startsWith(PREFIX) ? `\0${id}` : null),
    load(id) {
      if (!id.startsWith(`\0${PREFIX}`)) return null;
      const file = `${PLUGINS}${id.slice(PREFIX.length + 1).replace(/^\d+\//, '')}/plugin.ts`;
      return `import { ${readPluginSummary(file).className} as Effect } from ${JSON.stringify(file)};
const plugin = new Effect();
globalThis.replacePlugin?.(plugin);
export default plugin;`;
    },
    hotUpdate({ type, file, modules, timestamp }) {
      const { name, moduleGraph, hot } = this.environment;
      if (name !== 'client' || type !== 'update' || isDescription(file) || !modules.some(isEffectCode)) return;
      const stale = withImporters(modules);
      const descriptions = [...stale].flatMap(({ file }) => (file && isDescription(file) ? [file] : []));
      if (descriptions.length === 0) return;

      // Only these get new addresses. If the app's own modules did, it would load second copies of its state.
      const spared = new Set([...moduleGraph.idToModuleMap.values()].filter((module) => !stale.has(module)));
      for (const module of stale) moduleGraph.invalidateModule(module, spared, timestamp, true);
      const urls = descriptions.map(
        (file) => `/@id/${PREFIX}${timestamp}/${normalizePath(relative(PLUGINS, dirname(file)))}`,
      );
      hot.send('tonepath:plugins-changed', urls);
      // A view that shares the changed code is reloaded in the usual way.
      return modules.flatMap(({ importers }) => [...importers].filter(({ file }) => file?.endsWith('.tsx')));
    },
  };
}
