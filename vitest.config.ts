import { defineConfig } from 'vitest/config';
import { alias, sourcePlugins } from './dev/vite/shared-config.ts';

export default defineConfig({
  plugins: sourcePlugins(),
  resolve: { alias },
  test: {
    include: ['{src,worklet,plugins,dev,tests}/**/*.test.ts'],
    setupFiles: ['src/testing/seed-properties.ts'],
    testTimeout: 60_000,
    isolate: false,
    // The default leaves a core free, which on two doubles the time.
    maxWorkers: '100%',
  },
});
