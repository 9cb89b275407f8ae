import { relative } from 'node:path';
import type { Plugin, ResolvedConfig } from 'vite';

const SUFFIX = '?worklet';

/**
 * Turns `import url from './entry.ts?worklet'` into an address for `audioWorklet.addModule`.
 * Vite's `?worker&url` would give every entry private copies of the modules that they must share.
 */
export function workletChunk(): Plugin {
  let config: ResolvedConfig;
  return {
    name: 'tonepath:worklet-chunk',
    enforce: 'pre',
    configResolved(resolved) {
      config = resolved;
    },
    load(id) {
      if (!id.endsWith(SUFFIX)) return null;
      const entry = id.slice(0, -SUFFIX.length);
      if (config.command === 'serve') return `export default ${JSON.stringify(`/${relative(config.root, entry)}`)};`;
      return `export default import.meta.ROLLUP_FILE_URL_${this.emitFile({ type: 'chunk', id: entry, name: 'worklet' })};`;
    },
  };
}
