import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { toneDb } from '../../../src/testing/measure.ts';
import { RATE } from './files.ts';
import { Recorder } from './recorder.ts';
import { serveSite } from './site.ts';

export { expect };

/** Gives its path. Handing the browser a path is instant, while megabytes of buffer take it seconds. */
function onDisk({ name, buffer }) {
  mkdirSync(base.info().outputDir, { recursive: true });
  const path = join(mkdtempSync(base.info().outputPath('file-')), name);
  writeFileSync(path, buffer);
  return path;
}

/** With no GPU, drawing the meters sixty times a second would take a good part of the tests' time. */
function slowMeters() {
  const { postMessage } = MessagePort.prototype;
  MessagePort.prototype.postMessage = function (...args) {
    if (args[0]?.type === 'measure') setTimeout(() => postMessage.apply(this, args), 100);
    else postMessage.apply(this, args);
  };
}

/** The app as a user sees it, and the sound that it makes. */
export class App {
  static async start(page, url, sampleRate = RATE) {
    await page.addInitScript(slowMeters);
    const app = new App(page, await Recorder.attach(page, sampleRate));
    await page.goto(url);
    return app;
  }

  constructor(page, recorder) {
    this.page = page;
    this.recorder = recorder;
  }

  button(name, within = this.page) {
    return within.getByRole('button', { name, exact: true });
  }

  card(name) {
    return this.page.getByRole('region', { name, exact: true });
  }

  slider(name, within = this.page) {
    return within.getByRole('slider', { name, exact: true });
  }

  async expectCards(...names) {
    const labels = () => this.page.locator('section.card').evaluateAll((cards) => cards.map((card) => card.ariaLabel));
    await expect.poll(labels).toEqual(names);
  }

  open(...files) {
    return this.page.locator('input[type=file]').first().setInputFiles(files.map(onDisk));
  }

  async play(...files) {
    await this.open(...files);
    await expect(this.button('Pause')).toBeVisible();
  }

  async type(parameter, text, within = this.page) {
    const field = within.getByRole('textbox', { name: `${parameter}, typed`, exact: true });
    await field.fill(text);
    await field.press('Enter');
  }

  async share() {
    await this.button('Share').click();
    await expect(this.page.getByText('Link copied')).toBeVisible();
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  async toneDb(hz, channel = 0, sampleRate = RATE) {
    return toneDb((await this.recorder.next(12_000))[channel], sampleRate, hz);
  }

  /** Waits until a tone comes out at this level. */
  async expectTone(hz, db, { channel = 0, withinDb = 0.05, sampleRate = RATE } = {}) {
    const measure = async () => {
      const measured = await this.toneDb(hz, channel, sampleRate);
      return Math.abs(measured - db) <= withinDb ? db : measured;
    };
    await expect.poll(measure).toBe(db);
  }
}

export const test = base.extend({
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const site = await serveSite();
      await use(site.url);
      site.close();
    },
    { scope: 'worker' },
  ],
  /** Fails the test if the page throws, breaks its content policy, or asks anything of another origin. */
  app: async ({ page, site }, use) => {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.stack));
    page.on('console', (message) => message.text().includes('Content Security Policy') && errors.push(message.text()));
    page
      .context()
      .on(
        'request',
        (request) =>
          /^http/.test(request.url()) &&
          new URL(request.url()).origin !== new URL(site).origin &&
          errors.push(request.url()),
      );
    await use(await App.start(page, site));
    expect(errors).toEqual([]);
  },
});
