import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';
import { fetchDebianChromium, isDebian } from './debian-chromium.ts';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const INSTALLED = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

const ADVICE =
  'The browser tests need Chrome or Chromium. Install one, run "npx playwright install chromium", or set TONEPATH_BROWSER to its path.';

/** The path in TONEPATH_BROWSER, or else of an installed Chromium, or else on Debian of one that is fetched. */
export function findBrowser(): string {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => COMMANDS.map((name) => join(folder, name)));
  const path = process.env.TONEPATH_BROWSER ?? [...onPath, ...INSTALLED, chromium.executablePath()].find(existsSync);
  if (path) return path;
  if (!isDebian()) throw new Error(ADVICE);
  try {
    return fetchDebianChromium();
  } catch (cause) {
    throw new Error(`Debian's Chromium could not be fetched. ${ADVICE}`, { cause });
  }
}

export const BROWSER_FLAGS = [
  '--autoplay-policy=no-user-gesture-required',
  // Imitating a GPU, and the window's own pages, which nobody sees, would double the time that the tests take.
  '--disable-gpu',
  '--disable-gpu-rasterization',
  '--disable-features=WebUIOmniboxPopup,InitialWebUI,WebUIReloadButton,PreloadTopChromeWebUI',
];
