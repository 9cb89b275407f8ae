import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { toneDb } from '../../src/testing/measure.ts';
import { expect, test } from './support/app.ts';
import {
  encoded,
  file,
  hasFfmpeg,
  inFolder,
  noise,
  preset,
  RATE,
  samplesOf,
  tone,
  toneWav,
  wav,
} from './support/files.ts';

const QUIETER = preset([{ t: 'gain', p: { g: -6 } }]);

async function openExport(app) {
  await app.page
    .getByRole('button', { name: /^Export/ })
    .first()
    .click();
  return app.page.getByRole('dialog', { name: 'Export' });
}

const choose = (dialog, option) => dialog.getByRole('radio', { name: option, exact: true }).check();

async function exportTrack(app) {
  const [download] = await Promise.all([app.page.waitForEvent('download'), app.button('Export track').click()]);
  return file(download.suggestedFilename(), readFileSync(await download.path()));
}

/** A test cannot work the browser's folder picker, so the site's private folder is picked. */
const pickPrivateFolder = (page) =>
  page.evaluate(() => {
    window.showDirectoryPicker = () => navigator.storage.getDirectory();
  });

const privateFiles = (page) =>
  page.evaluate(async () => {
    const sizes = {};
    for await (const [name, handle] of await navigator.storage.getDirectory())
      sizes[name] = (await handle.getFile()).size;
    return sizes;
  });

test('the app exports the very file that the command renders', async ({ app }) => {
  const chain = file('config.txt', 'Preamp: -6 dB\nFilter: ON PK Fc 900 Hz Gain 4 dB Q 2\nConvolution: room.wav');
  const files = [chain, wav('room.wav', [noise(0.02, 3).map((x) => x / 8)]), wav('song.wav', [noise(1), noise(1, 2)])];
  const rendered = inFolder(files, (cwd) => {
    const words = 'render song.wav out.flac --chain config.txt --format s16 --rate 44100 --tail 1'.split(' ');
    execFileSync(process.execPath, [resolve('build/tonepath.js'), ...words], { cwd });
    return readFileSync(join(cwd, 'out.flac'));
  });
  await app.play(...files);
  const dialog = await openExport(app);
  await dialog.getByLabel('Bit depth').selectOption('s16');
  await dialog.getByLabel('Sample rate').selectOption('44100');
  await dialog.getByLabel('Tail').selectOption('1');
  const { name, buffer } = await exportTrack(app);
  expect(name).toBe('song (Tonepath).flac');
  expect(buffer.equals(rendered)).toBe(true);
});

test('MP3 and Opus keep length and title, and come with a report', async ({ app }) => {
  test.skip(!hasFfmpeg, 'ffmpeg makes and reads the files.');
  await app.play(QUIETER, encoded('song.flac', toneWav(1000, -17, 2), '-metadata', 'title=Überall'));
  const dialog = await openExport(app);
  for (const format of ['MP3', 'Opus']) {
    await dialog.getByLabel('Format').selectOption({ label: format });
    const exported = await exportTrack(app);
    const [left] = samplesOf(encoded('back.wav', exported, '-c:a', 'pcm_f32le').buffer);
    expect(left.length).toBe(2 * RATE);
    expect(toneDb(left, RATE, 1000)).toBeCloseTo(-23, 0);
    expect(exported.buffer.includes('Überall')).toBe(true);
    await expect(dialog.getByRole('listitem')).toContainText(
      /Loudness −23\.0 LUFS.*True peak −2\d\.\d dB.*No clipping/,
    );
    await app.button('New export').click();
  }
});

test('the queue goes into a folder, past a broken track, and replaces nothing', async ({ app }) => {
  await pickPrivateFolder(app.page);
  await app.play(toneWav(500, -6, 1, 'a.wav'), file('broken.mp3', 'words'), toneWav(500, -6, 2, 'a.aiff'));
  const dialog = await openExport(app);
  await choose(dialog, 'The queue');
  await dialog.getByLabel('Format').selectOption('wav');
  await app.button('Export 3 tracks').click();
  await expect(dialog.getByRole('status')).toHaveText('2 of 3 tracks saved.');
  await expect(dialog.getByText('Not exported. It is not audio')).toBeVisible();
  expect(await privateFiles(app.page)).toEqual({
    'a (Tonepath).wav': 44 + 6 * RATE,
    'a (Tonepath) 2.wav': 44 + 12 * RATE,
  });
});

test('the music plays on during an export, and cancelling leaves no file', async ({ app }) => {
  await pickPrivateFolder(app.page);
  // Small as a file, and long in the making at 192 kHz.
  await app.play(wav('long.wav', [tone(1000, -20, 600, 8000)], 8000));
  const dialog = await openExport(app);
  await dialog.getByLabel('Sample rate').selectOption('192000');
  await choose(dialog, 'A folder');
  await app.button('Export track').click();
  await expect.poll(() => dialog.getByRole('progressbar').evaluate(({ value }) => value)).toBeGreaterThan(0);
  await app.expectTone(1000, -20);
  await app.button('Cancel').click();
  await expect(dialog.getByRole('status')).toHaveText('Cancelled. 0 of 1 track saved.');
  expect(await privateFiles(app.page)).toEqual({});
});
