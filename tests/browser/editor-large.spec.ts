import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './support/app.ts';
import { preset, toneWav } from './support/files.ts';

const faultsOf = async (axe) =>
  (await axe.analyze()).violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));

test('axe finds no fault in either theme with every effect open @slow', async ({ app, page }) => {
  test.slow();
  const adders = page.getByRole('button', { name: /^Add / });
  await adders.first().waitFor();
  await adders.evaluateAll((buttons) => buttons.map((button) => button.click()));
  await expect(page.locator('.card > .view:not(:empty)')).toHaveCount(await adders.count());
  // Axe passes over what is not laid out.
  await page.locator('.chain-cards').evaluate((cards) => cards.removeAttribute('data-long'));
  await app.button('Move Polarity').press('r');
  await page.getByRole('combobox', { name: 'Output bus' }).selectOption('Bus 1');
  await app.button('Move Polarity').press('Space');
  await page.keyboard.press('s');

  expect(await faultsOf(new AxeBuilder({ page }))).toEqual([]);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.evaluate(() => Object.assign(document.documentElement.dataset, { theme: 'light' }));
  expect(await faultsOf(new AxeBuilder({ page }).withRules('color-contrast'))).toEqual([]);

  for (const key of ['ControlOrMeta+k', '?']) {
    await page.keyboard.press(key);
    await expect(page.getByRole('dialog')).toBeVisible();
    expect(await faultsOf(new AxeBuilder({ page }).include('dialog'))).toEqual([]);
    await page.keyboard.press('Escape');
    await expect(page.locator('dialog')).toHaveCount(0);
  }
});

test('of 50 effects only those in sight draw, a drag scrolls, and a pause frees the device @slow', async ({
  app,
  page,
}) => {
  const effects = Array.from({ length: 50 }, (_, i) => ({ t: ['comp', 'level'][i % 2] }));
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await app.play(preset([{ t: 'gain' }, ...effects.slice(1)]), toneWav(1000, -20, 60));
  await expect(page.locator('.card > .view:not(:empty)')).toHaveCount(50);

  /** The positions of the cards whose canvases or meters change within ten display frames. */
  const drawing = () =>
    page.evaluate(async () => {
      const cards = [...document.querySelectorAll('.card')];
      const seen = new Set();
      const note = (element) => seen.add(cards.indexOf(element.closest('.card')));
      const { prototype } = CanvasRenderingContext2D;
      const { reset } = prototype;
      const observer = new MutationObserver((changes) => changes.map(({ target }) => note(target)));
      observer.observe(document.querySelector('.cards'), { subtree: true, attributes: true });
      prototype.reset = function () {
        note(this.canvas);
        reset.call(this);
      };
      for (let i = 0; i < 10; i++) await new Promise(requestAnimationFrame);
      prototype.reset = reset;
      observer.disconnect();
      return [...seen].filter((position) => position >= 0);
    });
  const expectDrawingWithin = (first, last) =>
    expect(async () => {
      const positions = await drawing();
      expect(positions.length).toBeGreaterThan(0);
      expect(positions.filter((position) => position < first || position > last)).toEqual([]);
    }).toPass({ timeout: 20_000 });
  await expectDrawingWithin(0, 7);

  const scroller = page.locator('.chain-panel > .scroller');
  const { x, y, height } = await scroller.boundingBox();
  await app.button('Move Gain').hover();
  await page.mouse.down();
  await page.mouse.move(x + 40, y + height / 2, { steps: 10 });
  await expect(page.locator('.sortable-ghost')).toBeAttached();
  // A flick to the edge, where the pointer then rests.
  await page.evaluate(
    (points) => points.map((point) => document.dispatchEvent(new PointerEvent('pointermove', point))),
    [200, 20].map((fromEdge) => ({ clientX: x + 40, clientY: y + height - fromEdge })),
  );
  await expect.poll(() => scroller.evaluate(({ scrollTop }) => scrollTop)).toBeGreaterThan(300);
  expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
  await page.mouse.up();
  await expect(page.locator('.card').first()).not.toHaveAccessibleName('Gain');

  await page.locator('.card').last().scrollIntoViewIfNeeded();
  await expectDrawingWithin(42, 49);
  await app.button('Pause').click();
  await expect.poll(() => page.evaluate(() => tape.context.state)).toBe('suspended');
  await expect.poll(drawing).toEqual([]);
});
