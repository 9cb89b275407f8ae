import { App, expect, test } from './support/app.ts';
import { file, preset, toneWav } from './support/files.ts';

const MINE = preset([{ t: 'gain', p: { g: -7 } }, { t: 'level' }], 'Mine');
const THEIRS = preset([{ t: 'eq', p: { b: [{ f: 1000, g: 5 }] } }], 'Theirs');

async function linkTo(app, chain, firstCard) {
  await app.open(chain);
  await expect(app.card(firstCard)).toBeVisible();
  return app.share();
}

/** Resolves once the chain has been written. */
const whenSaved = (page, text) =>
  expect
    .poll(() =>
      page.evaluate(async () => {
        const result = (request) =>
          new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
        const database = await result(indexedDB.open('tonepath'));
        const session = await result(database.transaction('records').objectStore('records').get('session'));
        database.close();
        return JSON.stringify(session?.chain) ?? '';
      }),
    )
    .toContain(text);

test('a link gives the same sound in a clean browser', async ({ app, browser }) => {
  const link = await linkTo(app, THEIRS, 'Parametric EQ');
  expect(link).toContain('/#c=');
  const clean = await App.start(await browser.newPage(), link);
  await clean.play(toneWav(1000, -20, 20));
  await clean.expectTone(1000, -15);
  await clean.page.close();
});

test('the chain and its cards come back after a reload', async ({ app, page }) => {
  await app.open(MINE);
  await app.button('Level Meter').click();
  await app.type('Gain', '-9,5 dB');
  await whenSaved(page, '-9.5');
  await page.reload();
  await expect(app.slider('Gain')).toHaveAttribute('aria-valuenow', '-9.5');
  await expect(app.button('Level Meter')).toHaveAttribute('aria-expanded', 'false');
});

for (const slowdown of [1, 10]) {
  test(`a link never destroys the chain, with the processor ${slowdown} times slower`, async ({
    app,
    page,
    context,
  }) => {
    const link = await linkTo(app, THEIRS, 'Parametric EQ');
    await app.open(MINE);
    await whenSaved(page, 'Mine');
    await page.goto('about:blank');
    await (await context.newCDPSession(page)).send('Emulation.setCPUThrottlingRate', { rate: slowdown });
    await page.goto(link);
    await app.expectCards('Parametric EQ');
    await page.reload();
    await app.expectCards('Parametric EQ');
    await app.button('Bring back my chain').click();
    await app.expectCards('Gain', 'Level Meter');
    await expect(app.slider('Gain')).toHaveAttribute('aria-valuenow', '-7');
  });
}

test('a link opens in a tab that is playing, and the music goes on', async ({ app, page }) => {
  const link = await linkTo(app, THEIRS, 'Parametric EQ');
  await app.play(MINE, toneWav(1000, -20, 30));
  await app.expectTone(1000, -27);
  await page.goto(link);
  await app.expectTone(1000, -15);
  await app.button('Bring back my chain').click();
  await app.expectTone(1000, -27);
});

test('edits made after opening a link survive a reload', async ({ app, page }) => {
  await page.goto(await linkTo(app, MINE, 'Gain'));
  await app.type('Gain', '-11');
  await whenSaved(page, '-11');
  await page.reload();
  await expect(app.slider('Gain')).toHaveAttribute('aria-valuenow', '-11');
});

test('an EffeTune link opens', async ({ app, page, site }) => {
  await page.goto(`${site}?p=${encodeURIComponent(btoa(JSON.stringify([{ nm: 'Volume', en: true, vl: -6 }])))}`);
  await app.play(toneWav(1000, -20, 20));
  await app.expectTone(1000, -26);
});

test('broken links and files name their cause, and the chain stays', async ({ app, page }) => {
  const link = await linkTo(app, MINE, 'Gain');
  const expectAlert = (hasText) => expect(page.getByRole('alert').filter({ hasText })).toBeVisible();
  await page.goto(link.slice(0, -25));
  await expectAlert('cut short');
  await app.open(file('half.tonepath', THEIRS.buffer.subarray(0, 40)));
  await expectAlert(/half.tonepath.*damaged or incomplete JSON/);
  await app.open(file('nothing.txt', ''));
  await expectAlert(/nothing.txt.*empty/);
  await app.open(file('song.flac', 'This is no music at all.'));
  await expectAlert(/song.flac.*cannot be played\. \w+/);
  await app.expectCards('Gain', 'Level Meter');
});

test('an unknown effect is shown as missing, skipped, and shared on', async ({ app, page }) => {
  const link = await linkTo(
    app,
    preset([
      { t: '<b>new</b>', p: { z: 3 } },
      { t: 'gain', p: { g: -2 } },
    ]),
    'Gain',
  );
  await app.button('Undo').click();
  await page.goto(link);
  await expect(app.card('<b>new</b>')).toContainText('Missing');
  await app.play(toneWav(1000, -20, 20));
  await app.expectTone(1000, -22);
});
