import { peakDb, responseDb } from '../../src/testing/measure.ts';
import { expect, test } from './support/app.ts';
import { preset, RATE, toneWav, wav } from './support/files.ts';

async function choose(app, card, item) {
  await app.button(`More for ${card}`).first().click();
  await app.button(item).click();
}

test('a parallel path with a look-ahead limiter on one side has no comb filtering', async ({ app, page }) => {
  await app.open(preset([{ t: 'lim' }]));
  await choose(app, 'Limiter', 'Mix and routing');
  await expect(page.locator('.lanes')).toHaveCount(0);
  await app.button('Run in parallel').click();
  await expect(page.locator('.lanes g[data-bus="1"]')).toHaveCount(2);
  await app.type('Gain', '0', app.card('Gain'));

  const click = new Float32Array(2 * RATE).fill(0.1, RATE / 2, RATE / 2 + 1);
  await app.open(wav('click.wav', [click, click]));
  const [response] = await app.recorder.fromOnset(RATE / 4);
  await expect(app.card('Limiter').locator('.card-meter')).toContainText(/^5\.\d ms/);
  // Two equal paths add up to 6.02 dB. 5 ms apart, they would cancel every 200 Hz.
  for (let hz = 20; hz < 20_000; hz *= 1.05) {
    expect(responseDb(response, RATE, hz) - peakDb(click)).toBeCloseTo(6.02, 1);
  }
});

test('mix, solo, sides and buses are heard, and a broken path is pointed out', async ({ app, page }) => {
  await app.play(preset([{ t: 'gain', p: { g: -20 } }, { t: 'pol' }]), toneWav(1000, -10, 60));
  const gain = app.card('Gain').first();
  await expect(gain.locator('.card-meter')).toHaveAttribute('title', /in -10\.0 dB, out -30\.0 dB.*audio thread/s);

  await choose(app, 'Polarity', 'Solo');
  await app.expectTone(1000, -10);
  await app.button('End solo').click();
  await choose(app, 'Gain', 'Mix and routing');
  await app.type('Wet/dry mix', '50');
  await app.expectTone(1000, -10 + 20 * Math.log10(0.55));
  await app.button('Undo').click();

  await page.getByRole('combobox', { name: 'Output bus' }).selectOption('Bus 2');
  await expect(gain).toContainText('Bus 2 goes nowhere');
  await app.expectTone(1000, -10);
  await app.button('Undo').click();
  await page.getByRole('combobox', { name: 'Input bus' }).selectOption('Bus 3');
  await expect(gain).toContainText('Nothing above feeds Bus 3');
  await app.button('Undo').click();

  await app.button('Split into left and right').click();
  await app.type('Gain', '-3', app.card('Gain').last());
  await app.expectTone(1000, -30);
  await app.expectTone(1000, -13, { channel: 1 });
});
