import { defineConfig } from '@playwright/test';
import { BROWSER_FLAGS, findBrowser } from './tests/browser/support/find-browser.ts';

// The tests run on the built site, so build first. Each worker serves it on a port of its own.
export default defineConfig({
  testDir: 'tests/browser',
  timeout: 90_000,
  expect: { timeout: 20_000 },
  // Sound plays in real time, so a test mostly waits. More browsers than this would starve each other on two cores.
  workers: 2,
  // A machine that stalls spoils a recording made in real time. A test that needed its second try is listed as flaky.
  retries: 1,
  forbidOnly: true,
  preserveOutput: 'failures-only',
  reporter: 'list',
  use: {
    viewport: { width: 1440, height: 900 },
    serviceWorkers: 'block',
    permissions: ['clipboard-read', 'clipboard-write'],
    launchOptions: { executablePath: findBrowser(), args: BROWSER_FLAGS },
  },
});
