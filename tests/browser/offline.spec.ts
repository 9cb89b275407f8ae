import { appendFileSync, cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { App, expect, test } from './support/app.ts';
import { preset, toneWav } from './support/files.ts';
import { serveSite } from './support/site.ts';

test.use({ serviceWorkers: 'allow' });

const whenCached = (page) => page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');

test('after one visit it works with no network, effects not yet used included', async ({ page, context }) => {
  const site = await serveSite();
  const app = await App.start(page, site.url);
  await app.open(preset([{ t: 'gain', p: { g: -4 } }]));
  await whenCached(page);
  site.goOffline();
  await page.reload();
  await app.button('Add Polarity').click();
  await app.expectCards('Gain', 'Polarity');
  await app.play(toneWav(1000, -20, 20));
  await app.expectTone(1000, -24);

  const other = await context.newPage();
  for (const address of ['dev/', 'help/guide.html']) expect((await other.goto(site.url + address)).ok()).toBe(true);
  site.close();
});

test('an update waits for the user, and the music goes on', async ({ page }, { outputDir }) => {
  cpSync('dist', outputDir, { recursive: true });
  const site = await serveSite(outputDir);
  const app = await App.start(page, site.url);
  await whenCached(page);
  await app.play(preset([{ t: 'gain', p: { g: -4 } }]), toneWav(1000, -20, 60));
  appendFileSync(join(outputDir, 'service-worker.js'), '\n// A later version.');
  await page.evaluate(async () => void (await navigator.serviceWorker.getRegistration()).update());

  await expect(page.getByText('A new version is ready')).toBeVisible();
  await app.expectTone(1000, -24);
  await Promise.all([page.waitForEvent('load'), app.button('Update').click()]);
  await app.expectCards('Gain');
  expect(await page.evaluate(async () => (await navigator.serviceWorker.getRegistration()).waiting)).toBeNull();
  site.close();
});

test('a tab that was open during an update still loads the parts of its own version @slow', async ({ page, context }, {
  outputDir,
}) => {
  cpSync('dist', outputDir, { recursive: true });
  const site = await serveSite(outputDir);
  const old = await App.start(page, site.url);
  await whenCached(page);
  // The next version has no use for this chunk, so it leaves both the server and the list of what is cached.
  const chunk = `assets/${readdirSync('dist/assets').find((name) => /^paste-.*js$/.test(name))}`;
  const worker = join(outputDir, 'service-worker.js');
  writeFileSync(worker, readFileSync(worker, 'utf8').replace(chunk, 'assets/later.js'));
  writeFileSync(join(outputDir, 'assets/later.js'), '');
  rmSync(join(outputDir, chunk));

  const updated = await App.start(await context.newPage(), site.url);
  await updated.page.evaluate(async () => void (await navigator.serviceWorker.getRegistration()).update());
  await Promise.all([updated.page.waitForEvent('load'), updated.button('Update').click()]);
  await old.button('Open').click();
  await old.button('A link or pasted text').click();
  await expect(page.getByRole('dialog')).toBeVisible();
  site.close();
});

test('the browser finds nothing against installing it', async ({ app, page, context }) => {
  await whenCached(app.page);
  const session = await context.newCDPSession(page);
  const { errors, data } = await session.send('Page.getAppManifest');
  const { installabilityErrors } = await session.send('Page.getInstallabilityErrors');
  expect(errors).toEqual([]);
  expect(JSON.parse(data).file_handlers[0].accept).toHaveProperty(['audio/flac']);
  // A test's browser profile is always a private one.
  expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);
});
