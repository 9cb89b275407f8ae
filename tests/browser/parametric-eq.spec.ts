import { cookbookDb } from '../../src/testing/cookbook.ts';
import { expect, test } from './support/app.ts';
import { preset, RATE, toneWav } from './support/files.ts';

const eqWith = (...bands) => preset([{ t: 'eq', p: { b: bands } }]);
const numberOf = async (app, name) => Number(await app.slider(name).getAttribute('aria-valuenow'));
const graphOf = (page) => page.getByRole('figure', { name: 'Frequency response' });

async function centreOf(locator) {
  await locator.hover();
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

test('a band is added, moved and narrowed with the mouse, and sounds as its controls say', async ({ app, page }) => {
  await app.play(eqWith(), toneWav(1000, -20, 40));
  await graphOf(page).dblclick();
  const point = app.button('Band 1 point');
  const { x, y } = await centreOf(point);
  await page.mouse.down();
  await page.mouse.move(x + 40, y - 50, { steps: 4 });
  await page.mouse.up();
  await page.mouse.wheel(0, -300);
  await expect.poll(() => numberOf(app, 'Q')).toBeGreaterThan(1.2);

  const [frequency, gain, q] = await Promise.all(['Frequency', 'Gain', 'Q'].map((name) => numberOf(app, name)));
  expect(frequency).toBeGreaterThan(800);
  expect(gain).toBeCloseTo(8, 0);
  await app.expectTone(1000, -20 + cookbookDb([{ type: 'bell', frequency, gain, q }], RATE, 1000));
  await expect(page.getByText(`Can clip by ${gain.toFixed(1)} dB`)).toBeVisible();
});

test('the keyboard does the same, and keeps its place when a band goes', async ({ app, page }) => {
  await app.open(eqWith({ f: 100 }));
  await app.button('Add band').press('Enter');
  await app.button('Band 2 point').focus();
  const before = await numberOf(app, 'Frequency');
  for (const key of ['ArrowUp', 'ArrowRight', '+']) await page.keyboard.press(key);
  await expect.poll(() => numberOf(app, 'Q')).toBeGreaterThan(0.7);
  expect(await numberOf(app, 'Gain')).toBeGreaterThan(0);
  expect(await numberOf(app, 'Frequency')).toBeGreaterThan(before);

  await page.keyboard.press('Delete');
  await expect(app.button('Band 2 point')).toBeHidden();
  await expect(app.button('Band 1 point')).toBeFocused();
});

test('solo plays only the band, and is not stored', async ({ app }) => {
  await app.play(eqWith({ f: 4000, q: 2 }), toneWav(1000, -20, 40));
  await app.expectTone(1000, -20);
  const link = await app.share();
  await app.button('Solo band').click();
  await app.expectTone(1000, -20 + cookbookDb([{ type: 'bandPass', frequency: 4000, gain: 0, q: 2 }], RATE, 1000));
  await app.button('Share').click();
  expect(await app.page.evaluate(() => navigator.clipboard.readText())).toBe(link);
  await app.button('Solo band').click();
  await app.expectTone(1000, -20);
});

test('linear phase follows edits, with the automatic preamp', async ({ app, page }) => {
  await app.play(eqWith({ g: 6, c: 'l' }), toneWav(1000, -20, 40));
  for (const name of ['Linear phase', 'Auto preamp']) await page.getByRole('switch', { name }).click();
  await expect(page.getByText('delays the sound by 170 ms')).toBeVisible();
  await app.type('Gain', '9');
  await app.expectTone(1000, -29, { channel: 1 });
  await app.expectTone(1000, -20);
});

test('a band above half the rate is marked', async ({ app, page }) => {
  await app.play(eqWith({ f: 100 }, { f: 30_000, g: 6, c: 's' }), toneWav(1000, -20, 5));
  await expect(app.button('Band 2 point, side, skipped')).toBeVisible();
  await expect(page.getByText('Band 2 is skipped')).toBeVisible();
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('a double tap adds a band, and a finger moves it', async ({ app, page }) => {
    await app.open(eqWith());
    const { x, y } = await centreOf(graphOf(page));
    const screen = await page.context().newCDPSession(page);
    // Events carry times of their own, so that a slow machine does not pull the two taps apart.
    let timestamp = Date.now() / 1000;
    const touch = (type, ...touchPoints) => {
      timestamp += 0.05;
      return screen.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp });
    };
    await Promise.all([1, 2].flatMap(() => [touch('touchStart', { x, y }), touch('touchEnd')]));
    await expect(app.button('Band 1 point')).toBeVisible();

    timestamp += 1;
    await touch('touchStart', { x, y });
    for (const up of [20, 50]) await touch('touchMove', { x, y: y - up });
    await touch('touchEnd');
    await expect.poll(() => numberOf(app, 'Gain')).toBeCloseTo(8, 0);
  });
});
