import { App, expect, test } from './support/app.ts';
import { preset } from './support/files.ts';
import { expectOutline } from './support/outline.ts';

const [GAIN, POLARITY, TILT] = [{ t: 'gain' }, { t: 'pol' }, { t: 'tilt' }];

async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

test('a chain is built, tuned, grouped, reordered and shared by keyboard alone', async ({ app, page }) => {
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const run = async (query) => {
    await press('ControlOrMeta+k');
    await expect(page.getByRole('combobox', { name: 'Command or effect' })).toBeFocused();
    await page.keyboard.type(query);
    await press('Enter');
  };
  const expectAfter = async (key, outline, focused) => {
    await press(key);
    await expectOutline(page, outline);
    await expect(app.button(`Move ${focused}`).and(page.locator(':focus'))).toHaveCount(1);
  };

  for (const name of ['Tilt', 'Polarity', 'Gain']) {
    await run(name);
    await expect(app.button(`Move ${name}`)).toBeFocused();
  }
  await expect(app.slider('Gain')).toBeVisible();
  await press(...Array(5).fill('Tab'), 'Enter', '-', '7', 'Enter');
  await expect(app.slider('Gain')).toHaveAttribute('aria-valuenow', '-7');
  await expectAfter('Alt+ArrowUp', 'Tilt, Gain, Polarity', 'Gain');
  await expectAfter('Shift+ArrowDown', 'Tilt, Gain*, Polarity*', 'Polarity');
  await expectAfter('ControlOrMeta+g', 'Tilt, Group(Gain, Polarity)', 'Group');
  await press('F2');
  await expect(page.getByRole('textbox', { name: 'Group name' })).toBeFocused();
  await page.keyboard.type('Pair');
  await expectAfter('Enter', 'Tilt, Pair(Gain, Polarity)', 'Pair');
  await expectAfter('Shift+ArrowUp', 'Tilt*, Pair*(Gain, Polarity)', 'Tilt');
  await expectAfter('Escape', 'Tilt, Pair(Gain, Polarity)', 'Tilt');
  await expectAfter('ArrowDown', 'Pair(Tilt, Gain, Polarity)', 'Tilt');
  await expectAfter('ControlOrMeta+d', 'Pair(Tilt, Tilt, Gain, Polarity)', 'Tilt');
  await expectAfter('Delete', 'Pair(Tilt, Gain, Polarity)', 'Gain');
  await expectAfter('ControlOrMeta+z', 'Pair(Tilt, Tilt, Gain, Polarity)', 'Gain');
  await expectAfter('ControlOrMeta+z', 'Pair(Tilt, Gain, Polarity)', 'Gain');
  await expectAfter('ControlOrMeta+z', 'Tilt, Pair(Gain, Polarity)', 'Gain');
  await expectAfter('ControlOrMeta+z', 'Tilt, Group(Gain, Polarity)', 'Gain');
  await expectAfter('ControlOrMeta+z', 'Tilt, Gain, Polarity', 'Gain');

  await run('copy a link');
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain('#c=');
  await page.keyboard.press('Escape');
  await run('shortcuts');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toContainText('Duplicate');
});

test('selected cards are dragged into a group together, as one undo step', async ({ app, page }) => {
  await app.open(preset([GAIN, { n: 'Box', e: [POLARITY] }, TILT]));
  await expect(app.card('Tilt').getByRole('slider').first()).toBeVisible();
  await app.button('Move Gain').click();
  await app.button('Tilt').click({ modifiers: ['ControlOrMeta'] });
  await app.button('Move Tilt').hover();
  await page.mouse.down();
  const { x, y } = await app.card('Polarity').boundingBox();
  await page.mouse.move(x + 20, y + 15, { steps: 10 });
  await expect(app.card('Box').locator('.sortable-ghost')).toBeVisible();
  await page.mouse.up();
  await expectOutline(page, 'Box(Gain*, Tilt*, Polarity)');
  await app.button('Undo').click();
  await expectOutline(page, 'Gain*, Box(Polarity), Tilt*');
});

test('effects that are cut in one window join the chain in another, and so do EffeTune’s', async ({
  app,
  page,
  site,
}) => {
  const other = await App.start(await page.context().newPage(), site);
  await other.open(preset([{ n: 'Box', e: [{ ...GAIN, p: { g: -7 }, c: [0] }] }]));
  await other.button('Move Box').press('ControlOrMeta+x');
  await expect(other.page.getByText('1 effect on the clipboard')).toBeVisible();
  await expect(other.page.getByRole('heading', { name: 'Shape the sound' })).toBeFocused();
  await other.page.close();

  await app.open(preset([POLARITY, TILT]));
  await app.button('Move Polarity').press('ControlOrMeta+v');
  await expectOutline(page, 'Polarity, Box(Gain), Tilt');
  await expect(app.slider('Gain')).toHaveAttribute('aria-valuenow', '-7');
  await expect(app.button('Left', app.card('Gain'))).toBeVisible();

  await page.evaluate(() => navigator.clipboard.writeText('[{"nm":"Volume","en":true,"vl":-3}]'));
  await app.button('More for Tilt').click();
  await app.button('Paste').click();
  await expectOutline(page, 'Polarity, Box(Gain), Tilt, Gain');
  await expect(app.slider('Gain').last()).toHaveAttribute('aria-valuenow', '-3');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('a chain is built, tuned, reordered, grouped and shared by touch', async ({ app, page }) => {
    const device = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) => device.send('Input.dispatchTouchEvent', { type, touchPoints });
    const slide = async (from, to, arrived) => {
      await touch('touchStart', from);
      for (const share of [0.2, 0.4, 0.6, 0.8, 0.9, 1]) {
        await touch('touchMove', { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) });
      }
      await arrived?.();
      await touch('touchEnd');
    };

    for (const name of ['Polarity', 'Gain']) {
      await app.button('Effects').tap();
      await app.button(`Add ${name}`).tap();
    }
    const thumb = await centreOf(app.slider('Gain'));
    await slide(thumb, { ...thumb, x: thumb.x - 60 });
    await expect(app.slider('Gain')).toHaveAttribute('aria-valuenow', /^-/);

    const top = await centreOf(app.button('Move Polarity'));
    await slide(await centreOf(app.button('Move Gain')), { ...top, y: top.y - 12 }, () =>
      expect(page.locator('.sortable-ghost:first-child')).toBeVisible(),
    );
    await expectOutline(page, 'Gain, Polarity');

    await app.button('Move Gain').tap();
    await app.button('Move Polarity').tap();
    await app.button('More for the selection').tap();
    await app.button('Run in parallel').tap();
    await expectOutline(page, 'Gain, Polarity, Gain');
    await app.button('Main → Bus 1').tap();
    await app.button('Move Polarity').tap();
    await app.button('Group').tap();
    await expectOutline(page, 'Gain, Group(Polarity), Gain');
    for (const box of await page.locator('html, .chain-panel > .scroller, .card-header .fold span').all()) {
      expect(await box.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);
    }

    await app.button('More for Polarity').tap();
    await app.button('Remove').tap();
    await expectOutline(page, 'Gain, Group(), Gain');
    expect(await app.share()).toContain('#c=');
  });
});
