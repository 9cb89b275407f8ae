import { defineConfig } from 'vite';
import { alias, sourcePlugins } from './dev/vite/shared-config.ts';
import manifest from './package.json' with { type: 'json' };

// The command is bundled with its libraries, so an installed copy needs no dependencies.
export default defineConfig({
  plugins: sourcePlugins(),
  resolve: { alias },
  publicDir: false,
  define: { 'import.meta.env.VERSION': JSON.stringify(manifest.version) },
  ssr: { noExternal: true },
  build: {
    ssr: 'src/cli/main.ts',
    outDir: 'build',
    target: 'node20',
    license: { fileName: 'licenses.md' },
    rolldownOptions: {
      output: { entryFileNames: 'tonepath.js', chunkFileNames: '[name]-[hash].js' },
      // The command has every effect at hand, so the catalog's lazy imports are meant to change nothing.
      checks: { ineffectiveDynamicImport: false },
    },
  },
});
