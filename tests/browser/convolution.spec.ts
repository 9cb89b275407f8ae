import { expect, test } from './support/app.ts';
import { file, preset, toneWav, wav } from './support/files.ts';

/** A response that is only a gain of -6.02 dB. */
const half = (rate) => wav('half.wav', [new Float32Array(64).fill(0.5, 0, 1)], rate);

test('the Convolver plays a chosen filter as it is, and keeps it when the next file is no audio', async ({ app }) => {
  await app.play(preset([{ t: 'conv' }]), toneWav(1000, -12, 60));
  const card = app.card('Convolver');
  await card.locator('input[type=file]').setInputFiles(half(44_100));
  await app.expectTone(1000, -18.02);

  await card.locator('input[type=file]').setInputFiles(file('notes.wav', 'not audio'));
  await expect(card.getByRole('alert')).toContainText('notes.wav');
  await app.expectTone(1000, -18.02);
});

test('a curve drawn by mouse or keys is heard, and a stroke is one undo step', async ({ app, page }) => {
  await app.play(preset([{ t: 'curve' }]), toneWav(1000, -20, 60));
  const pad = app.slider('Curve');
  await pad.press('PageUp');
  await app.expectTone(1000, -17, { withinDb: 0.1 });

  const { x, y, width, height } = await pad.boundingBox();
  // The graph spans 30 dB, so this height is -6 dB.
  await page.mouse.move(x + 0.3 * width, y + 0.7 * height);
  await page.mouse.down();
  await page.mouse.move(x + 0.8 * width, y + 0.7 * height, { steps: 8 });
  await page.mouse.up();
  await app.expectTone(1000, -26, { withinDb: 0.3 });
  await app.button('Undo').click();
  await app.expectTone(1000, -17, { withinDb: 0.1 });
});
