import { expect, test } from './support/app.ts';
import { preset } from './support/files.ts';

const TWO = preset([{ t: 'gain' }, { t: 'pol' }]);

test('what is typed while the palette loads goes into it, and runs no shortcut', async ({ app, page }) => {
  await app.open(TWO);
  await app.button('Move Gain').focus();
  await expect(app.slider('Gain')).toBeVisible();
  let arrive = () => {};
  const arrival = new Promise((resolve) => (arrive = resolve));
  await page.route(/palette-.*\.js/, (route) => arrival.then(() => route.continue()));

  for (const key of ['ControlOrMeta+k', 'b', 'x', 'Backspace', 'y']) await page.keyboard.press(key);
  arrive();
  await expect(page.getByRole('combobox', { name: 'Command or effect' })).toHaveValue('by');
  await page.keyboard.press('Escape');
  await expect(app.button('Bypass')).toHaveAttribute('aria-pressed', 'false');
  await app.expectCards('Gain', 'Polarity');
});

test('a held Delete removes one card, a menu lets Undo through, and the volume never resets', async ({ app, page }) => {
  await app.open(TWO);
  await app.button('Move Gain').focus();
  await page.keyboard.down('Delete');
  await expect(app.button('Move Polarity')).toBeFocused();
  await page.keyboard.down('Delete');
  await page.keyboard.up('Delete');

  await page.keyboard.press('r');
  const bus = page.getByRole('combobox', { name: 'Output bus' });
  await bus.selectOption('Bus 1');
  await bus.press('ControlOrMeta+z');
  await expect(bus).toHaveValue('0');

  for (const key of ['Home', 'Delete']) await app.slider('Volume').press(key);
  await app.slider('Volume').dblclick({ position: { x: 2, y: 15 } });
  await expect(app.slider('Volume')).toHaveAttribute('aria-valuenow', '0');
});

test('a dialog shows a problem that comes up behind it, and gives the focus back', async ({ app, page }) => {
  await app.button('Open').click();
  await app.button('A link or pasted text').click();
  await page.getByRole('textbox', { name: 'Text to open' }).fill('Preamp: -3 dB');
  await app.open({ name: 'broken.tonepath', buffer: Buffer.from('{"tonepathPreset":') });
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('broken.tonepath');
  await app.button('Open it').click();
  await expect(app.button('Open')).toBeFocused();
});
