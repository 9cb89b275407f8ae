import { defineConfig } from 'vite';
import { alias, sourcePlugins } from './dev/vite/shared-config.ts';

// The command is bundled with its libraries, so an installed copy needs no dependencies.
export default defineConfig({
  plugins: sourcePlugins(),
  resolve: { alias },
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: 'src/cli/main.ts',
    outDir: 'build',
    target: 'node20',
    rolldownOptions: { output: { entryFileNames: 'tonepath.js', chunkFileNames: '[name]-[hash].js' } },
  },
});
