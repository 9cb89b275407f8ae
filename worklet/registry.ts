import builtIn from 'virtual:plugins';
import type { AnyPlugin } from '@/plugin';

/** The plugins that the worklet can run, by key. Modules that are added to the worklet later share this map. */
export const registry = new Map<string, AnyPlugin>(builtIn.map((plugin) => [plugin.key, plugin]));
