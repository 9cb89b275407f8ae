import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';

const ROOT = join(import.meta.dirname, '../..');
const CACHE = join(ROOT, 'node_modules/.cache');

/**
 * Bundles a module of this folder as the command is bundled, and lends the result's path. Modules that are loaded one
 * by one reach their imports through getters, which changes both their speed and what they allocate.
 */
export async function withBundle(name, use) {
  mkdirSync(CACHE, { recursive: true });
  const outDir = mkdtempSync(join(CACHE, 'benchmark-'));
  try {
    await build({
      root: ROOT,
      configFile: join(ROOT, 'vite.cli.config.ts'),
      logLevel: 'error',
      ssr: { external: ['@playwright/test'] },
      build: {
        ssr: join(import.meta.dirname, name),
        outDir,
        license: false,
        rolldownOptions: { output: { entryFileNames: 'entry.mjs', chunkFileNames: '[name]-[hash].mjs' } },
      },
    });
    return await use(join(outDir, 'entry.mjs'));
  } finally {
    rmSync(outDir, { recursive: true });
  }
}
