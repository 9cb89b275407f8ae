import builtIn from 'virtual:plugins';
import type { AnyPlugin } from '@/plugin';
import type { FromWorklet } from './messages';

/** The plugins that the worklet can run, by key. Modules that are added to the worklet later share this map. */
export const registry = new Map<string, AnyPlugin>(builtIn.map((plugin) => [plugin.key, plugin]));

/** The way to the page for those modules. It leads nowhere until the processor has been made. */
export const page = { send: (_message: FromWorklet): void => {} };

/** `npm run dev` adds a module that calls this whenever an effect's code has changed. */
Object.assign(globalThis, { replacePlugin: (plugin: AnyPlugin) => registry.set(plugin.key, plugin) });
