import lzString from 'lz-string';
import { expect, test } from './support/app.ts';
import { file, preset, RATE } from './support/files.ts';
import { longTone } from './support/long-tone.ts';

/** Effects in the terse notation of docs/formats.md. */
const linkTo = (site, effects, fields = 'v1') =>
  `${site}#c=${lzString.compressToEncodedURIComponent(`(${fields}e[${effects}])`)}`;
const gain = (db) => `(t'gain'p(g${db}))`;
/** A tone at -40 dBFS, whose abrupt start overshoots when it is resampled. */
const DRY_PEAK = 0.012;
const alert = (page, hasText) => page.getByRole('alert').filter({ hasText });
const peakOf = (channels) => channels[0].reduce((peak, sample) => Math.max(peak, Math.abs(sample)), 0);

test('a very loud link is held back, also after a reload, until one click releases it', async ({ app, page, site }) => {
  await app.play(longTone(1000, -40));
  await app.recorder.onset();
  await page.goto(linkTo(site, gain(20) + gain(10)));
  await expect(alert(page, 'very much louder than the music')).toBeVisible();
  await app.expectTone(1000, -40);
  expect(peakOf(await app.recorder.frames(0, await app.recorder.mark()))).toBeLessThan(DRY_PEAK);

  await page.reload();
  await app.play(longTone(1000, -40));
  expect(peakOf(await app.recorder.fromOnset(RATE / 4))).toBeLessThan(DRY_PEAK);
  await expect(app.card('Gain').first()).toContainText('held back');
  await app.button('Release them').click();
  await app.expectTone(1000, -10);
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('an ordinary link sounds right from its first sample, however late its trial ends', async ({
  app,
  page,
  site,
}) => {
  const request = new Promise((keep) => page.route(/chain-trial\.worker/, keep));
  await page.goto(linkTo(site, gain(12)));
  await app.expectCards('Gain');
  await app.open(longTone(1000, -32));
  await expect(page.getByText('tone').first()).toBeVisible();
  // The engine does not wait for the trial to load.
  await expect.poll(() => page.workers().some((worker) => worker.url().includes('feeder'))).toBe(true);
  await (await request).continue();
  const [output] = await app.recorder.frames((await app.recorder.onset()) + 1200, 48);
  expect(peakOf([output])).toBeCloseTo(0.1, 2);
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('an imported preset is tried too', async ({ app, page }) => {
  const volume = (vl) => ({ plugins: [{ nm: 'Volume', en: true, vl }] });
  await app.open(file('effetune_presets.json', JSON.stringify({ Calm: volume(-1), Blast: volume(24) })));
  await app.button('Import all').click();
  await page.locator('.preset-row').getByText('Blast').click();
  await expect(alert(page, 'very much louder than the music')).toBeVisible();
});

test('a link with 256 heavy effects leaves the page and the music usable', async ({ app, page, site }) => {
  await app.play(preset([{ t: 'gain', p: { g: -6 } }]), longTone(1000, -20));
  await page.goto(linkTo(site, "(t'msat')".repeat(256)));
  await expect(alert(page, /too heavy|could not be checked/)).toBeVisible({ timeout: 40_000 });
  await expect(page.locator('section.card')).toHaveCount(256);
  await app.expectTone(1000, -20);
  await app.button('Bring back my chain').click();
  await app.expectTone(1000, -26);
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('a start that never finished is not repeated', async ({ app, page, site, context }) => {
  await app.open(preset([{ t: 'gain', p: { g: -6 } }]));
  await app.expectCards('Gain');
  const mark = (of) => of.evaluate(() => localStorage.getItem('tonepath.starting'));
  await expect.poll(() => mark(page)).toBe(null);
  await page.goto('about:blank');

  // This tab is left as a frozen one would be: none of its timers run, and it is never told that it is closed.
  const frozen = await context.newPage();
  await frozen.addInitScript(() => {
    const now = Date.now() - 60_000;
    Date.now = () => now;
    window.setTimeout = () => 0;
    addEventListener('pagehide', (event) => event.stopImmediatePropagation());
  });
  await frozen.goto(site);
  await expect.poll(() => mark(frozen)).not.toBe(null);
  await frozen.close();

  await page.goto(linkTo(site, gain(-12)));
  await expect(alert(page, 'this chain may be the cause')).toBeVisible();
  await expect(app.slider('Gain')).toHaveCount(0);
  await app.play(longTone(1000, -20));
  await app.expectTone(1000, -20);
  await app.button('Release them').click();
  await app.expectTone(1000, -26);
  await app.button('Open it').click();
  await app.expectTone(1000, -32);
});

test('what a newer version wrote survives an edit, a reload, a link and a file', async ({ app, page, site }) => {
  const effects = "(t'gain'p(g-3later[1,2])glow!)(t'future'p(q1))(n'Set'e[]colour'red')";
  await page.goto(linkTo(site, effects, 'v7tempo120'));
  await expect(alert(page, 'newer version')).toBeVisible();
  await app.type('Gain', '-9');
  await app.share();
  await page.reload();
  await expect(app.slider('Gain')).toHaveAttribute('aria-valuenow', '-9');
  const link = await app.share();
  await app.open(preset([{ t: 'level' }]));
  await app.expectCards('Level Meter');
  await page.goto(link);
  await app.expectCards('Gain', 'future');

  await app.button('More for the chain').click();
  const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('Save as a file').click()]);
  const text = Buffer.concat(await (await download.createReadStream()).toArray()).toString();
  expect(JSON.parse(text).chain).toEqual({
    v: 7,
    tempo: 120,
    e: [
      { t: 'gain', p: { g: -9, later: [1, 2] }, glow: true },
      { t: 'future', p: { q: 1 } },
      { n: 'Set', e: [], colour: 'red' },
    ],
  });
});
