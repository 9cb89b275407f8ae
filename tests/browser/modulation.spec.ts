import { peakDb } from '../../src/testing/measure.ts';
import { expect, test } from './support/app.ts';
import { preset, RATE, toneWav } from './support/files.ts';

/** Headless browsers have no MIDI service, so this stands in for one. */
function mockMidi() {
  const access = { inputs: new Map() };
  navigator.requestMIDIAccess = async () => access;
  window.plug = (name, state) => {
    access.inputs.set(name, Object.assign(access.inputs.get(name) ?? { name }, { state }));
    access.onstatechange();
  };
  window.sendFrom = (name, ...data) => access.inputs.get(name).onmidimessage({ data });
}

async function startModulating(app) {
  await app.play(preset([{ t: 'gain', p: { g: -24 } }]), toneWav(1000, -20, 60));
  await app.button('More for Gain').click();
  await app.button('Modulate').click();
  await expect(app.page.getByRole('combobox', { name: 'Modulated control' })).toBeFocused();
}

test('an LFO is assigned from a card, swings the sound, and shows on the slider', async ({ app, page }) => {
  await startModulating(app);
  await page.getByRole('combobox', { name: 'Source' }).selectOption({ label: 'New LFO' });
  await app.expectCards('LFO', 'Gain');
  await app.type('Rate', '2');
  const [left] = await app.recorder.next(RATE / 2);
  const levels = Array.from({ length: 500 }, (_, ms) => peakDb(left.subarray(48 * ms, 48 * (ms + 1))));
  // 20 % of the slider's 96 dB.
  expect(Math.max(...levels)).toBeCloseTo(-44 + 9.6, 1);
  expect(Math.min(...levels)).toBeCloseTo(-44 - 9.6, 1);
  const dotPlace = () =>
    app
      .slider('Gain')
      .locator('i')
      .evaluate((dot) => Number(dot.style.getPropertyValue('--now')));
  await expect.poll(dotPlace, { intervals: [70] }).toBeGreaterThan(0.55);
  await expect.poll(dotPlace, { intervals: [70] }).toBeLessThan(0.45);
  await app.button('Remove LFO').click();
  await app.expectTone(1000, -44);
});

test('MIDI learn takes a knob of a device that is plugged in later, and again after it was unplugged', async ({
  app,
  page,
}) => {
  await page.evaluate(mockMidi);
  await startModulating(app);
  await app.button('MIDI learn').click();
  await expect(app.button('Plug a device in')).toBeVisible();
  await page.evaluate(() => plug('Knobs', 'connected'));
  await expect(app.button('Move a knob')).toBeVisible();
  await page.evaluate(() => sendFrom('Knobs', 0xb2, 21, 48));
  await expect(app.card('MIDI Control')).toContainText('MIDI from Knobs');
  await app.expectTone(1000, -20 - 72 + (96 * 48) / 127);
  await page.evaluate(() => sendFrom('Knobs', 0xb2, 21, 96));
  await app.expectTone(1000, -20 - 72 + (96 * 96) / 127);

  await page.evaluate(() => plug('Knobs', 'disconnected'));
  await expect(app.card('MIDI Control')).toContainText('No MIDI device');
  await page.evaluate(() => [plug('Knobs', 'connected'), sendFrom('Knobs', 0xb2, 21, 80)]);
  await app.expectTone(1000, -20 - 72 + (96 * 80) / 127);
});
