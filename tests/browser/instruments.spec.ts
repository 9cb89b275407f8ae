import { peakDb } from '../../src/testing/measure.ts';
import { midiFile } from '../../src/testing/midi-files.ts';
import { expect, test } from './support/app.ts';
import { file, preset, toneWav } from './support/files.ts';

const song = file(
  'song.mid',
  Buffer.from(
    midiFile([
      [
        [0, 0x90, 69, 127],
        [60_000, 0x80, 69, 0],
      ],
    ]),
  ),
);
const expectSilence = (app) => expect.poll(async () => peakDb((await app.recorder.next(2048))[0])).toBe(-Infinity);

test('a MIDI file brings a Rack, sounds, and falls silent on a pause', async ({ app, page }) => {
  await app.open(song);
  await expect(page.getByText('A Rack was added')).toBeVisible();
  await app.expectCards('Rack');
  await app.expectTone(440, -27.3, { withinDb: 0.5 });
  await app.button('Pause').click();
  await expectSilence(app);
  await app.button('Undo').click();
  await app.expectCards();

  await app.open(file('cut.mid', song.buffer.subarray(0, -5)));
  await expect(page.getByText('The MIDI file is damaged').first()).toBeVisible();
});

test('the keys play a chosen sample, by mouse and by letter, while no music plays', async ({ app, page }) => {
  await app.open(preset([{ t: 'rack', p: { t: [{ v: 'sampler' }] } }]));
  const card = app.card('Rack');
  await card.locator('input[type=file]').setInputFiles(toneWav(1000, 0, 30));
  await expect(card.getByRole('button', { name: /\.wav/ })).toBeVisible();

  await app.button('C5 key').hover({ position: { x: 8, y: 50 } });
  await page.mouse.down();
  await app.expectTone(2000, -8, { withinDb: 2 });
  await page.mouse.up();
  await expectSilence(app);

  // At a velocity of 100 a sample is 10.17 dB down.
  await page.keyboard.down('a');
  await app.expectTone(1000, -10.17);
  await page.keyboard.up('a');
  await expectSilence(app);
});
