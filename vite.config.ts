import preact from '@preact/preset-vite';
import { defineConfig, normalizePath } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { contentPolicy } from './dev/vite/content-policy.ts';
import { helpPages } from './dev/vite/help-pages.ts';
import { manifest } from './dev/vite/manifest.ts';
import { pluginReload } from './dev/vite/plugin-reload.ts';
import { alias, sourcePlugins } from './dev/vite/shared-config.ts';
import { threadChunk } from './dev/vite/thread-chunk.ts';

// The list of voices lies between the Rack and its voices. In another chunk it would run before they exist.
const isEffectCode = (id: string): boolean =>
  id.endsWith('virtual:voices') || (id.startsWith(normalizePath(alias['@plugins'])) && id.endsWith('.ts'));

// The worklet needs every effect before the first sound, and one request is quicker than hundreds.
const CHUNKS = [
  { name: 'effects', test: isEffectCode },
  // The first screen uses these, and none of the rest.
  { name: 'dsp', test: /\/src\/dsp\/(?!(decibels|limits|midi-codes|midi-state|s-curve)\.ts)/ },
  { name: 'icons', test: /\/lucide-preact\// },
];

export default defineConfig({
  base: './',
  resolve: { alias },
  plugins: [
    ...sourcePlugins(),
    threadChunk(),
    pluginReload(),
    contentPolicy(),
    helpPages(),
    // Its development code needs a page, so it must stay out of the modules that the worklet shares.
    preact({ reactAliasesEnabled: false, include: [/\.tsx$/] }),
    VitePWA({
      strategies: 'injectManifest',
      srcDir: 'src/service-worker',
      filename: 'service-worker.ts',
      injectRegister: false,
      injectManifest: { globPatterns: ['**/*.{html,js,css,svg,png,wasm}'], rollupFormat: 'iife' },
      manifest,
    }),
  ],
  build: {
    target: 'es2023',
    license: { fileName: 'licenses/packages.txt' },
    // Workers share chunks with the page, and have no document to put preload links in.
    modulePreload: {
      polyfill: false,
      resolveDependencies: (_, files, { hostType }) => (hostType === 'html' ? files : []),
    },
    rolldownOptions: {
      input: ['index.html', 'dev/index.html'],
      preserveEntrySignatures: 'allow-extension',
      output: { codeSplitting: { groups: CHUNKS, includeDependenciesRecursively: false } },
    },
  },
});
