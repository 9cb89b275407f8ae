import { readFileSync } from 'node:fs';
import { SCALE_BY_V, scriptText } from '../../src/testing/script-text.ts';
import { App, expect, test } from './support/app.ts';
import { file, preset, tone, wav } from './support/files.ts';
import { serveSite } from './support/site.ts';

const TRIM = file('trim.js', readFileSync('tests/browser/scripts/trim.js'));
const TONE = wav('tone.wav', [tone(1000, -20, 40)]);
const script = (name, ...parts) => file(`${name}.js`, scriptText(name, ...parts));
const HANG = 'for (;;);';

async function install(app, ...files) {
  await app.open(...files);
  await app.button('Install').click();
  await expect(app.page.getByRole('dialog')).toBeHidden({ timeout: 60_000 });
}

async function playTrim(app, ...more) {
  await install(app, TRIM, ...more);
  await app.button('Add Trim').click();
  await app.play(TONE);
  await app.expectTone(1000, -26);
}

test('no code runs before the user has agreed', async ({ app, page }) => {
  const logs = [];
  page.on('console', (message) => logs.push(message.text()));
  const loud = script('Loud', SCALE_BY_V, '', 'console.log("ran")');
  await app.open(loud);
  await expect(page.getByRole('dialog')).toContainText('A plugin is code');
  await app.button('Cancel').click();
  await page.reload();
  await expect(app.button('Add Gain')).toBeVisible();
  await expect(app.button('Add Loud')).toBeHidden();
  expect(logs).not.toContain('ran');
  await install(app, loud);
  await app.button('Add Loud').click();
  await expect.poll(() => logs).toContain('ran');
});

test('a script plays, measures and keeps its context, under a policy that forbids eval', async ({ page, site }) => {
  await page.route(`${site}**`, async (route) => {
    const response = await route.fetch();
    const policy = { 'content-security-policy': "script-src 'self' 'wasm-unsafe-eval' blob:" };
    await route.fulfill({ response, headers: { ...response.headers(), ...policy } });
  });
  const app = await App.start(page, site);
  await playTrim(app);
  await expect(app.card('Trim').locator('canvas')).toHaveAttribute('data-peak', '0.05');
  await expect.poll(() => page.evaluate(() => window.trimBirths)).toBeGreaterThan(0);
  const births = await page.evaluate(() => window.trimBirths);

  await app.slider('Level').fill('-12');
  await page.getByRole('radio', { name: 'Left' }).check();
  await app.expectTone(1000, -32);
  await app.expectTone(1000, -20, { channel: 1 });
  await page.getByRole('switch', { name: 'Trim on' }).click();
  await app.expectTone(1000, -20);
  await page.getByRole('switch', { name: 'Trim on' }).click();
  await app.expectTone(1000, -32);
  expect(await page.evaluate(() => [window.trimBirths, window.trimCleanups])).toEqual([births, undefined]);

  await app.button('Remove Trim').click();
  await expect.poll(() => page.evaluate(() => window.trimCleanups)).toBe(1);
  await app.button('Add Trim').click();
  await expect.poll(() => page.evaluate(() => window.trimBirths)).toBeGreaterThan(births);
});

test('what a script posts before its controls are shown still reaches it', async ({ app, page }) => {
  let showControls = () => {};
  const mayShow = new Promise((resolve) => {
    showControls = resolve;
  });
  await page.route('**/script-view-*.js', (route) => mayShow.then(() => route.continue()));
  await playTrim(app);
  await expect(app.slider('Level')).toBeHidden();
  showControls();
  await expect.poll(() => page.evaluate(() => window.trimBirths)).toBe(1);
});

test('a drag is one undo step, and typed values are brought into range', async ({ app, page }) => {
  await playTrim(app);
  const { x, y, width, height } = await app.slider('Level').boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x - 20, y + height / 2, { steps: 8 });
  await page.mouse.up();
  await app.expectTone(1000, -44);
  await app.button('Undo').click();
  await expect(app.slider('Level')).toHaveValue('-6');
  await app.expectTone(1000, -26);

  const typed = page.getByRole('spinbutton', { name: 'Level, typed' });
  await typed.fill('50');
  await typed.press('Enter');
  await expect(typed).toHaveValue('6');
  await app.expectTone(1000, -14);
});

test('a link carries settings but no code, and comes alive once the plugin is installed', async ({ app, browser }) => {
  test.slow();
  await install(app, TRIM);
  await app.button('Add Trim').click();
  await app.slider('Level').fill('-12');
  const link = await app.share();
  expect(link.split('#')[1].length).toBeLessThan(200);

  const friend = await App.start(await browser.newPage(), link);
  await expect(friend.card('Trim')).toContainText('Missing');
  await friend.play(TONE);
  await friend.expectTone(1000, -20);
  await install(friend, TRIM);
  await friend.expectTone(1000, -32);
  await friend.page.close();
});

test('an EffeTune preset finds a script by its name, until that is removed', async ({ app, page }) => {
  const pipeline = [{ name: 'Trim', enabled: true, parameters: { db: -3 } }];
  await app.play(file('mine.effetune_preset', JSON.stringify({ pipeline })), TONE);
  await expect(app.card('Trim')).toContainText('Missing');
  await install(app, TRIM);
  await app.expectTone(1000, -23);
  await expect(app.slider('Level')).toHaveValue('-3');

  await app.button('Manage script plugins').click();
  await app.button('Uninstall Trim').click();
  await app.expectTone(1000, -20);
  await page.reload();
  await expect(app.card('Trim')).toContainText('Missing');
});

test('installing a changed file replaces the plugin while it plays', async ({ app }) => {
  await install(app, script('Mine', SCALE_BY_V));
  await app.play(preset([{ t: 'script:Mine', p: { v: 0.1 } }]), TONE);
  await app.expectTone(1000, -40);
  await install(app, script('Mine', SCALE_BY_V.replace('*=', '/= 20 *')));
  await app.expectTone(1000, -26.02);
});

test('one that throws, gives NaN or does not compile is marked, and the music goes on', async ({ app }) => {
  const bodies = {
    Thrower: 'data.fill(0); if (time > 0.2) throw new Error("Out of cheese.");',
    Spoiler: 'if (time > 0.2) data[5] = NaN; return data;',
    Typo: 'return data +;',
  };
  await install(app, ...Object.entries(bodies).map(([name, body]) => script(name, body)));
  await app.play(
    preset([...Object.keys(bodies).map((name) => ({ t: `script:${name}` })), { t: 'gain', p: { g: -4 } }]),
    TONE,
  );
  await expect(app.card('Thrower')).toContainText('Switched off. Out of cheese.');
  await expect(app.card('Spoiler')).toContainText('not finite');
  await expect(app.card('Typo')).toContainText('does not compile');
  await app.expectTone(1000, -24);
});

test('a script that hangs or is no plugin is refused with the reason, and the others are installed', async ({
  app,
  page,
}) => {
  await install(
    app,
    file('top.js', HANG),
    script('Born', '', '', HANG),
    script('Later', `if (time > 1) ${HANG}`),
    file('library.js', 'const answer = 42;'),
    file('cut.js', 'class A extends PluginBase {'),
    TRIM,
  );
  for (const reason of [
    'hangs while it loads',
    'hangs in its constructor',
    'hangs in its processor',
    'publishes no plugin',
    'SyntaxError',
  ]) {
    await expect(page.getByText(reason)).toBeAttached();
  }
  await expect(app.button('Add Trim')).toBeVisible();
  await expect(app.button('Add Later')).toBeHidden();
});

test('a stylesheet reaches its own plugin and nothing else', async ({ app, page }) => {
  const looks = () =>
    page.evaluate(() =>
      [...document.querySelectorAll('html, body, body *:not(.script-scope, .script-scope *)')]
        .map((element) => getComputedStyle(element))
        .filter(({ letterSpacing, wordSpacing }) => letterSpacing === '7px' || wordSpacing === '7px'),
    );
  const css = `label { letter-spacing: 7px } } * { word-spacing: 7px !important } body { --own: 5px; word-spacing: 7px }
    canvas { position: fixed; inset: 0; width: 100vw; height: 100vh; margin-top: var(--own) }`;
  await install(app, TRIM, file('trim.css', css));
  await app.button('Add Gain').click();
  await app.button('Add Trim').click();
  await expect(page.getByText('Level (dB):')).toHaveCSS('letter-spacing', '7px');
  await expect(app.card('Trim').locator('canvas')).toHaveCSS('margin-top', '5px');
  expect(await looks()).toEqual([]);
  await app.button('Remove Gain').click();
  await app.expectCards('Trim');
});

test('./?safe starts without the installed plugins', async ({ app, page, site }) => {
  await playTrim(app);
  await page.goto(`${site}?safe`);
  await expect(app.card('Trim')).toContainText('left out of this start');
  expect(await page.evaluate(() => 'TrimPlugin' in window)).toBe(false);
  await app.button('Start with them').click();
  await expect(app.slider('Level')).toBeVisible();
});

test('after a plugin has frozen the page, the next start is without plugins', async ({ page, context, site }) => {
  const app = await App.start(page, site);
  await install(
    app,
    script(
      'Frost',
      '',
      `createUI() { if (location.search) { console.log('frozen'); ${HANG} } return super.createUI(); }`,
    ),
  );
  await app.button('Add Frost').click();
  await expect(app.card('Frost').locator('.plugin-ui')).toBeAttached();
  await Promise.all([
    page.waitForEvent('console', (message) => message.text() === 'frozen'),
    page.goto(`${site}?freeze`, { waitUntil: 'commit' }),
  ]);
  await page.close();

  const next = await App.start(await context.newPage(), `${site}?freeze`);
  await expect(next.page.getByText('never finished, while “Frost” was running')).toBeVisible();
  await next.button('Manage plugins').click();
  await next.button('Uninstall Frost').click();
  await expect(next.page.getByText('None is installed.')).toBeVisible();
  await next.page.reload();
  await expect(next.card('Frost')).toContainText('not installed');
  await expect(next.page.getByText('never finished')).toBeHidden();
});

test.describe('with the service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  test('a plugin and its settings come back with no network', async ({ page }) => {
    const site = await serveSite();
    const app = await App.start(page, site.url);
    await install(app, TRIM);
    await app.button('Add Trim').click();
    await app.slider('Level').fill('-9');
    await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
    site.goOffline();
    await page.reload();
    await app.play(TONE);
    await app.expectTone(1000, -29);
    site.close();
  });
});

test('the validation page counts script plugins, and only warns of what they never promised', async ({
  page,
  site,
}) => {
  await page.goto(`${site}dev/`);
  await page
    .locator('input[type=file]')
    .setInputFiles([
      TRIM,
      file('trim.css', 'label { color: white }'),
      script(
        'Sloppy',
        'data[0] += Math.random();',
        'createUI() { setInterval(() => {}, 50); return document.createElement("input"); }',
      ),
      script('Spoiler', 'data[0] = NaN;'),
      script('Blind', SCALE_BY_V, 'createUI() {}'),
      script('Stuck', HANG),
    ]);
  await expect(page.getByRole('status')).toHaveText('2 passed, 3 failed', { timeout: 80_000 });
  const report = (name) => page.locator(`details[aria-label="${name}"]`);
  await expect(report('trim.js').locator('summary [role=img]')).toHaveAccessibleName('pass');
  await expect(report('Sloppy.js')).toContainText('An interval is still running');
  await expect(report('Spoiler.js')).toContainText('not finite');
  await expect(report('Blind.js')).toContainText('createUI must return an element');
  await expect(report('Stuck.js')).toContainText('hangs in its processor');
});
