// The built site in Chromium, with the means to watch its audio thread.

import { execFileSync } from 'node:child_process';
import { chromium } from '@playwright/test';
import { LOAD_ID } from '@worklet/messages';
import { BROWSER_FLAGS, findBrowser } from '../../tests/browser/support/find-browser.ts';
import { serveSite } from '../../tests/browser/support/site.ts';

/** Runs in the page. Keeps the app's context, adds up its load readings, and times its first sound. */
function installProbe({ sampleRate, loadId }) {
  const probe = { busyMs: 0, frames: 0, openedAt: 0 };
  window.probe = probe;
  addEventListener('change', () => (probe.openedAt = performance.now()), { capture: true });

  window.AudioContext = class extends AudioContext {
    constructor(options) {
      super({ ...options, sampleRate });
      probe.context = this;
    }
  };
  window.AudioWorkletNode = class extends AudioWorkletNode {
    constructor(...setup) {
      super(...setup);
      this.port.addEventListener('message', ({ data: { type, numbers, length } }) => {
        for (let at = 0; type === 'measured' && at < length; at += 2 + numbers[at + 1]) {
          if (numbers[at] !== loadId) continue;
          probe.busyMs += numbers[at + 2];
          probe.frames += numbers[at + 3];
        }
      });
      const analyser = this.connect(new AnalyserNode(this.context));
      const samples = new Float32Array(analyser.fftSize);
      const timer = setInterval(() => {
        analyser.getFloatTimeDomainData(samples);
        if (samples.every((sample) => sample === 0)) return;
        probe.startMs = performance.now() - probe.openedAt;
        clearInterval(timer);
      }, 5);
    }
  };
}

/** Lends a page of a new browser, whose output runs at `sampleRate`. `visit` loads the app in it. */
export async function withPage(sampleRate, use) {
  const browser = await chromium.launch({ executablePath: findBrowser(), args: BROWSER_FLAGS });
  const site = await serveSite();
  try {
    const page = await browser.newPage({ serviceWorkers: 'block', viewport: { width: 1440, height: 900 } });
    await page.addInitScript(installProbe, { sampleRate, loadId: LOAD_ID });
    return await use(page, () => page.goto(site.url, { waitUntil: 'networkidle' }));
  } finally {
    await browser.close();
    site.close();
  }
}

export const openFiles = (page, ...paths) => page.locator('input[type=file]').first().setInputFiles(paths);

/** From the choice of files to the first sound that leaves the worklet. */
export const firstSoundMs = async (page) =>
  Math.round(await (await page.waitForFunction(() => probe.startMs)).jsonValue());

/** The resident memory of the browser's own process and of its pages, with their workers. */
export async function memoryMb(page) {
  const session = await page.context().browser().newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  await session.detach();
  const ids = processInfo.filter(({ type }) => type === 'browser' || type === 'renderer').map(({ id }) => id);
  const sizes = execFileSync('ps', ['-o', 'rss=', '-p', ids.join()], { encoding: 'utf8' }).match(/\d+/g);
  return Math.round(sizes.reduce((sum, kb) => sum + Number(kb), 0) / 1024);
}
