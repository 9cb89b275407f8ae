import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import jsQR from 'jsqr';
import { App, expect, test } from './support/app.ts';
import { file, noise, preset, toneWav, wav } from './support/files.ts';

const gain = (db, name = 'Chain') => preset([{ t: 'gain', p: { g: db } }], name);
const savedNames = (page) => page.locator('.preset-row .one-line:first-child');
const faults = async (page) =>
  (await new AxeBuilder({ page }).analyze()).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);

async function openGain(app, db, name) {
  await app.open(gain(db, name));
  await expect(app.slider('Gain')).toHaveAttribute('aria-valuenow', String(db));
}

async function name(page, text) {
  await expect(page.getByRole('textbox', { name: 'Preset name' })).toBeFocused();
  await page.keyboard.type(text);
  await page.keyboard.press('Enter');
}

async function saveAs(app, text) {
  await app.button('Save the chain as a preset').click();
  await name(app.page, text);
  await expect(savedNames(app.page).getByText(text, { exact: true })).toBeVisible();
}

async function choose(app, menu, item) {
  await app.button(menu).press('Enter');
  await app.button(item).press('Enter');
}

async function downloaded(page, start) {
  const [download] = await Promise.all([page.waitForEvent('download'), start()]);
  return file(download.suggestedFilename(), readFileSync(await download.path()));
}

test('a preset is saved, found, renamed, replaced and deleted by keyboard, with undo', async ({ app, page }) => {
  await page.evaluate(() => {
    navigator.storage.persist = async () => {
      window.wasAskedToPersist = true;
    };
  });
  await openGain(app, -7);
  expect(await page.evaluate(() => window.wasAskedToPersist)).toBeUndefined();
  await page.keyboard.press('ControlOrMeta+S');
  await expect(page.getByRole('dialog')).toBeVisible();
  expect(await faults(page)).toEqual([]);
  await name(page, '<b>Zoë</b>');
  await expect(savedNames(page)).toHaveText(['<b>Zoë</b>']);
  expect(await page.evaluate(() => window.wasAskedToPersist)).toBe(true);

  await choose(app, 'More for the preset <b>Zoë</b>', 'Rename');
  await name(page, 'Evening');
  await expect(app.button('More for the preset Evening')).toBeFocused();
  await app.type('Gain', '-2');
  await saveAs(app, 'Morning');
  await page.getByRole('searchbox', { name: 'Search presets' }).fill('even gain');
  await expect(savedNames(page)).toHaveText(['Evening']);
  await app.button('Save the chain as a preset').click();
  await name(page, 'EVENING');
  await expect(savedNames(page)).toHaveText(['EVENING']);
  await app.button('Undo that').click();
  await choose(app, 'More for the preset Evening', 'Delete');
  await expect(savedNames(page)).toHaveText([]);
  await app.button('Undo that').click();
  await expect(savedNames(page)).toHaveText(['Evening']);

  await page.reload();
  await expect(savedNames(page)).toHaveText(['Evening', 'Morning']);
  await page.locator('.preset-row .list-button').first().press('Enter');
  await expect(app.slider('Gain')).toHaveAttribute('aria-valuenow', '-7');
});

test('a dialog that opens just as another closes stays open', async ({ app, page }) => {
  await openGain(app, -7);
  await app.button('Save the chain as a preset').click();
  await page.getByRole('dialog').evaluate((first) => {
    // The browser tells of a closing at its next frame, which a busy or hidden tab may put off.
    first.addEventListener('close', (event) => event.isTrusted && event.stopImmediatePropagation(), { capture: true });
    first.close();
    window.tellOfClosing = () => first.dispatchEvent(new Event('close'));
  });
  await app.button('Settings').click();
  await expect(page.getByRole('dialog', { name: 'Settings' })).toBeVisible();
  await page.evaluate(() => tellOfClosing());
  await expect(page.getByRole('dialog', { name: 'Settings' })).toBeVisible({ timeout: 1000 });
});

test('an effect’s preset is in its menu, and two tabs see and keep each other’s', async ({ app, page, site }) => {
  const other = new App(await page.context().newPage());
  await other.page.goto(site);
  await openGain(app, -7);
  await openGain(other, -3);
  await Promise.all([saveAs(app, 'First'), saveAs(other, 'Second')]);
  await choose(app, 'More for Gain', 'Save these settings');
  await name(page, 'Quiet');
  for (const tab of [page, other.page]) await expect(savedNames(tab)).toHaveText(['First', 'Second', 'Quiet']);
  await choose(other, 'More for Gain', 'Quiet');
  await expect(other.slider('Gain')).toHaveAttribute('aria-valuenow', '-7');
  await other.button('Add Quiet').click();
  await other.expectCards('Gain', 'Gain');

  // The tabs share one saved chain, so the one that is overwritten becomes an earlier chain.
  await saveAs(other, 'Third');
  await expect(savedNames(page)).toContainText(['Third']);
  await app.type('Gain', '-8');
  await expect(app.button('Third')).toHaveCount(2);
});

test('an EffeTune collection is imported whole, and a tied preset is offered for its device', async ({ app, page }) => {
  await page.evaluate(() => {
    navigator.mediaDevices.enumerateDevices = async () => [{ kind: 'audiooutput', deviceId: 'x', label: 'USB DAC' }];
    AudioContext.prototype.setSinkId = async () => {};
  });
  const volume = (vl) => ({ plugins: [{ nm: 'Volume', en: true, vl }] });
  await app.open(file('effetune_presets.json', JSON.stringify({ Day: volume(-1), Night: volume(-9) })));
  await app.button('Import all').click();
  await choose(app, 'More for the preset Night', 'Tie to an output device');
  await page.getByRole('combobox', { name: 'For a device' }).selectOption('USB DAC');
  await app.button('Save').click();
  await expect(app.button('Night')).toContainText('USB DAC');
  await app.button('Settings').click();
  const output = page.getByRole('combobox', { name: 'Output device' });
  await expect(output).toBeVisible();
  await expect(app.button('Open “Night”')).toBeHidden();
  await output.selectOption('USB DAC');
  await app.button('Open “Night”').click();
  await expect(app.button('“Night” is open')).toBeVisible();
  expect(await faults(page)).toEqual([]);
  await app.button('Close').click();
  await expect(app.slider('Gain')).toHaveAttribute('aria-valuenow', '-9');
});

test('the QR code holds the link, which the system can send too, and a long link is refused', async ({ app, page }) => {
  await page.evaluate(() => {
    navigator.share = async ({ url }) => {
      window.sent = url;
    };
  });
  await openGain(app, -7);
  const link = await app.share();
  await expect(page.getByRole('textbox', { name: 'Link' })).toHaveValue(link);
  await expect(page.getByRole('button', { name: /share/i })).toHaveCount(1);
  await app.button('Send…').click();
  expect(await page.evaluate(() => window.sent)).toBe(link);
  await app.share();
  await app.button('QR code').click();
  const picture = await page.getByRole('img', { name: 'QR code of the link' }).screenshot();
  const side = 200;
  const pixels = await page.evaluate(
    async ([bytes, side]) => {
      const context = new OffscreenCanvas(side, side).getContext('2d');
      context.drawImage(await createImageBitmap(new Blob([Uint8Array.from(bytes)])), 0, 0, side, side);
      return context.getImageData(0, 0, side, side).data.join();
    },
    [[...picture], side],
  );
  expect(jsQR(Uint8ClampedArray.from(pixels.split(',')), side, side)?.data).toBe(link);
  await app.button('Close').click();

  await app.open(preset([{ t: 'later', p: { z: [...noise(0.01)] } }]));
  await app.expectCards('later');
  await choose(app, 'More for the chain', 'Show a QR code');
  await expect(page.getByRole('dialog')).toContainText('too long for a QR code');
});

test('a backup brings presets, audio, chains, settings and plugins to another browser', async ({
  app,
  page,
  browser,
  site,
}) => {
  await app.open(file('trim.js', readFileSync('tests/browser/scripts/trim.js')));
  await app.button('Install').click();
  await expect(page.getByText('is installed')).toBeVisible();
  await app.open(file('config.txt', 'Convolution: half.wav'), wav('half.wav', [Float32Array.of(0.5, 0, 0, 0)]));
  await app.expectCards('Convolver');
  await saveAs(app, 'Mine');
  await app.share();
  await expect(page.getByRole('alert')).toContainText('A link cannot carry');
  const single = await downloaded(page, () => app.button('Save as a file').click());
  expect(Object.keys(JSON.parse(single.buffer).audio)).toHaveLength(1);
  await openGain(app, -7, 'At hand');
  await app.button('Settings').click();
  await page.getByRole('radio', { name: 'Light' }).check();
  const backup = await downloaded(page, () => app.button('Back up').click());

  const other = await App.start(await browser.newPage(), site);
  await openGain(other, -1);
  await saveAs(other, 'Mine');
  await other.open(backup);
  await other.button('Restore').click();
  await expect(other.page.getByRole('dialog')).toContainText('A plugin is code');
  await other.button('Install').click();
  await expect(other.page.getByText('is installed')).toBeVisible();
  await expect(other.page.locator('html')).toHaveAttribute('data-theme', 'light');
  await expect(other.slider('Gain')).toHaveAttribute('aria-valuenow', '-7');
  await expect(savedNames(other.page)).toHaveText(['Mine', 'Mine (2)']);
  await other.button('Mine (2)').click();
  await other.play(toneWav(1000, -20, 10));
  await other.expectTone(1000, -26.02);
  await other.page.close();
});

test('audio is deleted on request, once no preset, undo step or other tab can need it', async ({ app, page, site }) => {
  const expectTabs = (count) =>
    expect.poll(() => page.evaluate(async () => (await navigator.locks.query()).held.length)).toBe(count);
  const useResponse = async (level) => {
    await app
      .card('Convolver')
      .locator('input[type=file]')
      .setInputFiles(wav(`${level}.wav`, [Float32Array.of(level)]));
    await expect(app.card('Convolver')).toContainText(`${level}.wav`);
  };
  await app.open(file('config.txt', 'Convolution: kept.wav'), wav('kept.wav', [Float32Array.of(0.1)]));
  await app.expectCards('Convolver');
  await saveAs(app, 'Kept');
  await useResponse(0.2);
  await useResponse(0.3);
  await app.share();
  await page.reload();
  await useResponse(0.4);

  const other = new App(await page.context().newPage());
  await other.page.goto(site);
  await expectTabs(2);
  await app.button('Settings').click();
  await expect(page.getByRole('dialog')).toContainText('uses 1 stored audio file.');
  await app.button('Delete').click();
  await expect(page.getByRole('dialog')).toContainText('other tabs first');
  await other.page.close();
  await expectTabs(1);
  await app.button('Delete').click();
  await expect(app.button('Delete')).toBeHidden();
});

test('a tab that dies in the middle of a drag has saved it', async ({ app, page, site }) => {
  await openGain(app, -7);
  const { x, y, width, height } = await app.slider('Gain').boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 4, y + height / 2, { steps: 3 });
  const dragged = await app.slider('Gain').getAttribute('aria-valuenow');
  expect(dragged).not.toBe('-7');
  await page.waitForTimeout(1000);
  // A crash gives the page no chance to save on its way out.
  const session = await page.context().newCDPSession(page);
  await Promise.race([page.waitForEvent('crash'), session.send('Page.crash').catch(() => undefined)]);
  const next = new App(await page.context().newPage());
  await next.page.goto(site);
  await expect(next.slider('Gain')).toHaveAttribute('aria-valuenow', dragged);
});

test('a damaged preset is set aside for download, and costs no other', async ({ app, page }) => {
  await openGain(app, -7);
  await saveAs(app, 'Whole');
  const damaged = { version: 1, preset: { chain: { n: 'Precious' } } };
  await page.evaluate(async (record) => {
    const done = (target, event) => new Promise((resolve) => target.addEventListener(event, resolve));
    const database = (await done(indexedDB.open('tonepath'), 'success')).target.result;
    const transaction = database.transaction('records', 'readwrite');
    transaction.objectStore('records').put(record, 'preset/bad');
    await done(transaction, 'complete');
  }, damaged);
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('set aside');
  await expect(savedNames(page)).toHaveText(['Whole']);
  await app.button('Settings').click();
  const { buffer } = await downloaded(page, () => app.button('Download').click());
  expect(Object.values(JSON.parse(buffer))).toEqual([damaged]);
});

const BREAKAGES = {
  async full(page) {
    const { origin } = new URL(page.url());
    // Away from the site, the browser forgets how much room it had found.
    await page.goto('about:blank');
    const session = await page.context().newCDPSession(page);
    await session.send('Storage.clearDataForOrigin', { origin, storageTypes: 'indexeddb' });
    await session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1 });
  },
  unavailable: (page) => page.addInitScript(() => Object.defineProperty(window, 'indexedDB', { value: undefined })),
};

for (const [state, breakStorage] of Object.entries(BREAKAGES)) {
  test(`storage that is ${state} is reported, and a preset can still go to a file`, async ({ app, page, site }) => {
    await breakStorage(page);
    await page.goto(site);
    await openGain(app, -7);
    await expect(page.getByRole('alert')).toContainText('Changes cannot be saved on this device');
    await app.button('Save the chain as a preset').click();
    await name(page, 'Rescued');
    const { buffer } = await downloaded(page, () => app.button('Save as a file').click());
    expect(JSON.parse(buffer).chain).toMatchObject({ n: 'Rescued', e: [{ p: { g: -7 } }] });
    await expect(savedNames(page)).toHaveText([]);
  });
}
