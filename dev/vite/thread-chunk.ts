import { basename, relative } from 'node:path';
import type { Plugin, ResolvedConfig } from 'vite';

const SUFFIX = '?thread';

/**
 * Turns `import url from './entry.ts?thread'` into an address for `audioWorklet.addModule` or a module worker.
 * Vite's `?worker&url` would give every entry private copies of the effects and decoders that they share.
 */
export function threadChunk(): Plugin {
  let config: ResolvedConfig;
  return {
    name: 'tonepath:thread-chunk',
    enforce: 'pre',
    configResolved(resolved) {
      config = resolved;
    },
    load(id) {
      if (!id.endsWith(SUFFIX)) return null;
      const entry = id.slice(0, -SUFFIX.length);
      if (config.command === 'serve') return `export default ${JSON.stringify(`/${relative(config.root, entry)}`)};`;
      const file = this.emitFile({ type: 'chunk', id: entry, name: basename(entry, '.ts') });
      return `export default import.meta.ROLLUP_FILE_URL_${file};`;
    },
  };
}
