import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { cookbookDb } from '../../src/testing/cookbook.ts';
import { peakAboveDb, peakDb, rmsDb } from '../../src/testing/measure.ts';
import { expect, test } from './support/app.ts';
import { file, noise, preset, RATE, tone, wav } from './support/files.ts';

const FILE_RATE = 8000;
const gainOf = (g) => ({ t: 'gain', p: { g } });
const BELL = { t: 'eq', p: { b: [{ f: 1000, g: 6, q: 1 }] } };

/** Half a second over and over, so that any half second is as loud as any other. A low rate keeps the file small. */
function looped(part) {
  const samples = new Float32Array(120 * FILE_RATE).map((_, i) => part[i % (FILE_RATE / 2)]);
  return wav('loop.wav', [samples], FILE_RATE);
}

const loopedTone = (hz, db) => looped(tone(hz, db, 0.5, FILE_RATE));

async function choose(app, item) {
  await app.button('Compare').click();
  await app.button(item).click();
}

/** Leaves B at hand, as a copy of A with another gain. */
async function compareWithGain(app, text) {
  await choose(app, 'Compare two chains, A and B');
  await app.button('Chain B').click();
  await app.type('Gain', text, app.card('Gain'));
}

const faultsOf = async (page) =>
  (await new AxeBuilder({ page }).analyze()).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);

test('two chains 6 dB apart are matched within 0.2 LU, and A minus A is silent', async ({ app, page }) => {
  const levelOf = async (name) => {
    await app.button(name).click();
    return rmsDb((await app.recorder.next(RATE / 2, 8192))[0]);
  };
  await app.play(preset([BELL, { t: 'lim' }, gainOf(-9)]), looped(noise(1)));
  await compareWithGain(app, '-3');
  await expect(page.getByText('B was 6.0 LU louder')).toBeVisible();
  const a = await levelOf('Chain A');
  // One differs from the other in gain alone, so their levels differ as their loudness does.
  const apart = (await levelOf('Chain B')) - a;
  expect(Math.abs(apart)).toBeLessThan(0.2);
  test.info().annotations.push({ type: 'LU apart', description: String(apart) });

  await page.getByRole('switch', { name: 'Match loudness' }).click();
  await expect.poll(async () => (await levelOf('Chain B')) - a).toBeCloseTo(6, 1);
  // B is twice A, so the difference is as loud as A.
  expect(await levelOf('Difference')).toBeCloseTo(a, 1);

  await page.getByRole('switch', { name: 'Match loudness' }).click();
  await app.button('Copy B to A').click();
  await expect.poll(async () => peakDb((await app.recorder.next(RATE / 4))[0])).toBeLessThan(-120);
});

test('the keys switch without a click, and both chains outlast the comparison and a reload', async ({ app, page }) => {
  await app.play(preset([gainOf(-6)]), loopedTone(100, -6));
  const start = await app.recorder.onset();
  await choose(app, 'Match the bypass in loudness');
  await expect(page.getByText('The bypass was 6.0 LU louder')).toBeVisible();
  await page.keyboard.press('b');
  await app.expectTone(100, -12);
  await compareWithGain(app, '-20');
  await page.getByRole('switch', { name: 'Match loudness' }).press('Space');
  for (const db of [-12, -26]) {
    await page.keyboard.press('a');
    await app.expectTone(100, db);
  }
  await app.button('Swap A and B').press('Enter');
  await app.expectTone(100, -12);
  await page.keyboard.press('c');
  await expect(app.button('Chain A')).toBeHidden();
  await app.expectTone(100, -12);
  const [left] = await app.recorder.frames(start, (await app.recorder.mark()) - start);
  expect(peakAboveDb(left, RATE, 2000)).toBeLessThan(-90);

  await page.reload();
  await expect(app.slider('Gain')).toHaveAttribute('aria-valuenow', '-6');
  await page.keyboard.press('c');
  await expect(app.button('Chain B')).toHaveAttribute('aria-pressed', 'true');
  await app.button('Chain A').click();
  await expect(app.slider('Gain')).toHaveAttribute('aria-valuenow', '-20');
});

test('in a blind test the sound tells what X is, and the page does not', async ({ app, page }) => {
  await page.addInitScript(() => {
    crypto.getRandomValues = (bytes) => bytes.map((_, i) => [0, 255, 255, 0, 255][i]);
  });
  await page.reload();
  await app.play(preset([{ t: 'level' }, gainOf(0)]), loopedTone(1000, -20));
  await choose(app, 'Compare two chains, A and B');
  await app.button('Chain B').click();
  // B silences the right side, and its limiter delays it.
  await app.open(preset([{ t: 'lim' }, { ...gainOf(-72), c: [1] }], 'One-sided'));
  await app.expectCards('Limiter', 'Gain');
  await app.button('Blind test').click();
  await page.getByRole('combobox', { name: 'Length' }).selectOption('5');
  await app.button('Start the test').press('Enter');

  const pages = new Set();
  const heard = [];
  for (let trial = 1; trial <= 5; trial++) {
    await expect(page.getByText(`Trial ${trial} of 5`)).toBeVisible();
    await expect(app.button('X is A')).toBeDisabled();
    await app.recorder.next(128, trial === 1 ? RATE : 12_000);
    const from = await app.recorder.mark();
    await page.keyboard.press('x');
    const [left, right] = await app.recorder.next(4800);
    const [switched] = await app.recorder.frames(from, (await app.recorder.mark()) - from);
    const silentFrames = switched.filter((sample, i) => sample === 0 && switched[i - 1] === 0).length;
    heard.push({ isB: peakDb(right) < -100, silentFrames, db: rmsDb([...left, ...right]) });
    pages.add(await page.evaluate(pageWithoutProgress));
    await page.keyboard.press(heard.at(-1).isB ? '2' : '1');
  }
  expect(heard.map(({ isB }) => isB)).toEqual([false, true, true, false, true]);
  expect(heard[0].silentFrames).toBeGreaterThan(1000);
  for (const { silentFrames, db } of heard) {
    expect(Math.abs(silentFrames - heard[0].silentFrames)).toBeLessThanOrEqual(2);
    expect(db).toBeCloseTo(heard[0].db, 1);
  }
  expect(pages.size).toBe(1);
  await expect(page.getByRole('dialog')).toContainText('5 of 5 right');
  await expect(page.getByRole('dialog')).toContainText('about 3 times in 100 (p = 0.0313)');
});

/** All of the page but the clock and the number of the trial. */
function pageWithoutProgress() {
  const copy = document.documentElement.cloneNode(true);
  for (const part of copy.querySelectorAll('.seek, .blind-trials > :is([role=status], progress)')) part.remove();
  return copy.outerHTML;
}

test('the measured response follows theory and edits, and says when it cannot be trusted', async ({ app, page }) => {
  await app.open(preset([BELL, gainOf(-3)]));
  await choose(app, 'Show the chain’s response');
  const panel = page.getByRole('region', { name: 'The chain’s response' });
  const expectGains = (...gains) =>
    expect(async () => {
      const { x, y, width } = await panel.getByRole('figure').boundingBox();
      await page.mouse.move(x + Math.round(0.55 * width), y + 70, { steps: 2 });
      const [hz, ...levels] = (await panel.locator('.graph-readout').innerText())
        .replaceAll('−', '-')
        .match(/[-\d.]+/g);
      const bell = cookbookDb([{ type: 'bell', frequency: 1000, gain: 6, q: 1 }], RATE, Number(hz));
      expect(levels.map((db, i) => Math.abs(db - bell - gains[i]) < 0.1)).toEqual(gains.map(() => true));
    }).toPass({ timeout: 20_000 });
  await expectGains(-3);
  await compareWithGain(app, '-12');
  await expectGains(-3, -12);
  await app.open(file('trim.js', readFileSync('tests/browser/scripts/trim.js')));
  await app.button('Install').click();
  await app.button('Add Trim').click();
  await expectGains(-3, -18);
  await expect(panel.getByRole('status')).toBeEmpty();
  await app.open(preset([{ t: 'comp' }]));
  await expect(panel.getByRole('status')).toContainText('B is not linear');
});

test('the transport bar shows the load, and offers a longer buffer after dropouts', async ({ app, page }) => {
  await page.evaluate(() => {
    const stats = { underrunEvents: 7 };
    Object.defineProperty(AudioContext.prototype, 'playbackStats', { get: () => stats });
  });
  await app.play(loopedTone(1000, -20));
  await expect(page.getByText(/^Load <?\d+ %$/)).toBeVisible();
  await expect(page.getByRole('button', { name: 'dropout' })).toBeHidden();
  await page.evaluate(() => (tape.context.playbackStats.underrunEvents += 3));
  await app.button('3 dropouts').click();
  await app.button('Use the long buffer').click();
  await expect(app.button('3 dropouts')).toBeHidden();
  await app.button('Settings').click();
  await expect(page.getByRole('combobox', { name: 'Buffer' })).toHaveValue('safest');
});

test('on a phone nothing of a comparison overflows, and axe finds no fault', async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.play(preset([gainOf(-3)]), loopedTone(1000, -20));
  await choose(app, 'Compare two chains, A and B');
  await choose(app, 'Show the chain’s response');
  await expect(page.getByRole('figure', { name: 'Frequency response' })).toContainText('B');
  expect(await faultsOf(page)).toEqual([]);
  expect(await page.getByRole('main').evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
  await app.button('Blind test').click();
  await app.button('Start the test').click();
  expect(await faultsOf(page)).toEqual([]);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('img', { name: 'Output level' })).toBeVisible();
});
