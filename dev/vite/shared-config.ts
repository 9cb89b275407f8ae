import { join } from 'node:path';
import type { Plugin } from 'vite';
import { assemblyScript } from './assemblyscript.ts';
import { pluginRegistry } from './plugin-registry.ts';

const ROOT = join(import.meta.dirname, '../..');

/** What the app, its workers, the command and the tests all need in order to read the source. */
export const sourcePlugins = (): Plugin[] => [assemblyScript(), pluginRegistry()];

export const alias = { '@': join(ROOT, 'src'), '@worklet': join(ROOT, 'worklet'), '@plugins': join(ROOT, 'plugins') };
