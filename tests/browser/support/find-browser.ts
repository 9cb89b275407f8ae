import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const INSTALLED = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

/** TONEPATH_BROWSER, or else an installed Chromium, or else on Linux the cut-down one that `npm ci` brought. */
export async function findBrowser(): Promise<{ path: string; isCutDown: boolean }> {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => COMMANDS.map((name) => join(folder, name)));
  const path = process.env.TONEPATH_BROWSER ?? [...onPath, ...INSTALLED, chromium.executablePath()].find(existsSync);
  if (path) return { path, isCutDown: false };
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error(
      'The browser tests need Chrome or Chromium. Run "npx playwright install chromium", or set TONEPATH_BROWSER to its path.',
    );
  }
  // This makes the package unpack the system libraries that it needs, and put them on the library path.
  process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x';
  const { default: packaged } = await import('@sparticuz/chromium');
  return { path: await packaged.executablePath(), isCutDown: true };
}

export const BROWSER_FLAGS = [
  '--autoplay-policy=no-user-gesture-required',
  // Imitating a GPU, and the window's own pages, which nobody sees, would double the time that the tests take.
  '--disable-gpu',
  '--disable-gpu-rasterization',
  '--disable-features=WebUIOmniboxPopup,InitialWebUI,WebUIReloadButton,PreloadTopChromeWebUI',
];
