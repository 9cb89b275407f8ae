import { gzipSync } from 'node:zlib';
import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './support/app.ts';
import { preset, toneWav } from './support/files.ts';

const FOUR = ['Level Meter', 'Parametric EQ', 'Compressor', 'Spectrum Analyzer'];
const CHAIN = preset(['level', 'eq', 'comp', 'spectrum'].map((t) => ({ t })));

async function openFour(app) {
  await app.play(CHAIN, toneWav(1000, -20, 30));
  for (const name of FOUR) await expect(app.card(name).locator('canvas').first()).toBeVisible();
}

test('the first screen loads at most 120 kB gzipped', async ({ page, site }) => {
  const addresses = new Set();
  page.on('request', (request) => addresses.add(request.url()));
  // The last thing that a start loads.
  await Promise.all([page.waitForRequest(/workbox-window/), page.goto(site)]);
  await expect(page.getByRole('button', { name: 'Open music' })).toBeVisible();
  const bodies = [...addresses].map(async (address) => (await fetch(address)).arrayBuffer());
  const bytes = (await Promise.all(bodies)).reduce((sum, body) => sum + gzipSync(body).length, 0);
  test.info().annotations.push({ type: 'gzipped bytes', description: String(bytes) });
  expect(bytes).toBeLessThan(120_000);
});

test('meter, EQ, compressor and spectrum take at most 1,200 px', async ({ app, page }) => {
  await openFour(app);
  expect((await page.locator('.cards').boundingBox()).height).toBeLessThanOrEqual(1200);
});

test('effects are found by search, and reordered by dragging', async ({ app, page }) => {
  for (const query of ['polar', 'gain']) {
    await page.getByRole('searchbox', { name: 'Search effects' }).fill(query);
    await page.keyboard.press('Enter');
  }
  await app.expectCards('Polarity', 'Gain');
  await expect(app.slider('Gain')).toBeVisible();
  await app.button('Move Gain').hover();
  await page.mouse.down();
  const { x, y } = await app.card('Polarity').boundingBox();
  await page.mouse.move(x + 20, y + 5, { steps: 10 });
  await app.expectCards('Gain', 'Polarity', 'Gain');
  await page.mouse.up();
  await app.expectCards('Gain', 'Polarity');
  await app.button('Undo').click();
  await app.expectCards('Polarity', 'Gain');
});

for (const [size, viewport, theme] of [
  ['desktop', { width: 1440, height: 900 }, 'Dark'],
  ['phone', { width: 390, height: 844 }, 'Light'],
]) {
  test(`on a ${size}, in the ${theme.toLowerCase()} theme, nothing overflows and axe finds no fault`, async ({
    app,
    page,
  }) => {
    const faults = async () =>
      (await new AxeBuilder({ page }).analyze()).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
    await page.setViewportSize(viewport);
    await app.button('Settings').click();
    await page.getByRole('radio', { name: theme }).check();
    expect(await faults()).toEqual([]);
    await app.button('Close').click();
    await openFour(app);
    await app.button('Pause').click();
    expect(await faults()).toEqual([]);
    expect(await page.locator('.chain-panel > .scroller').evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
    await page.setViewportSize({ width: 320, height: 640 });
    await expect(app.button('Settings')).toBeInViewport({ ratio: 1 });
  });
}
