import { expect, test } from './support/app.ts';
import { preset } from './support/files.ts';

test('a slider takes keys, drags, fine drags, typed values and a double-click', async ({ app, page }) => {
  await app.open(preset([{ t: 'gain' }]));
  const slider = app.slider('Gain');
  const value = async () => Number(await slider.getAttribute('aria-valuenow'));
  const expectValue = (db) => expect.poll(value).toBeCloseTo(db, 0);
  // It runs from -72 to 24 dB.
  for (const [key, db] of [
    ['PageDown', -9.6],
    ['ArrowRight', -8.6],
    ['End', 24],
    ['Delete', 0],
  ]) {
    await slider.press(key);
    await expectValue(db);
  }

  const { x, y, width } = await slider.boundingBox();
  const dragLeftByAQuarter = async () => {
    const thumb = x + (width * ((await value()) + 72)) / 96;
    await page.mouse.move(thumb, y + 15);
    await page.mouse.down();
    await page.mouse.move(thumb - width / 4, y + 15, { steps: 5 });
    await page.mouse.up();
  };
  await dragLeftByAQuarter();
  await expectValue(-24);
  await page.keyboard.down('Shift');
  await dragLeftByAQuarter();
  await page.keyboard.up('Shift');
  await expectValue(-26.4);
  await app.button('Undo').click();
  await expectValue(-24);

  await app.type('Gain', 'loud');
  await expectValue(-24);
  await app.type('Gain', '-inf');
  await expect(slider).toHaveAttribute('aria-valuetext', /inf/);
  await slider.dblclick();
  await expectValue(0);
});
