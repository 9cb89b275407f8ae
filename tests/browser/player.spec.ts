import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { differenceDb, peakAboveDb, peakDb } from '../../src/testing/measure.ts';
import { expect, test } from './support/app.ts';
import { encoded, file, hasFfmpeg, noise, RATE, tone, toneWav, wav } from './support/files.ts';

const TRACKS = [200, 500, 1000].map((hz) => toneWav(hz, -20, 20, `${hz}.wav`));
const queueOf = (page) => page.getByRole('list', { name: 'Queue' }).locator('.list-button');
const position = async (app) => Number(await app.slider('Position').getAttribute('aria-valuenow'));

async function choose(app, setting, label) {
  await app.button('Settings').click();
  await app.page.getByRole('combobox', { name: setting }).selectOption({ label });
  await app.button('Close').click();
}

test('pausing, resuming and seeking do not click', async ({ app }) => {
  await app.play(toneWav(100, -6, 60));
  const start = await app.recorder.onset();
  await app.button('Pause').click();
  await expect.poll(async () => peakDb((await app.recorder.next(4096))[0])).toBe(-Infinity);
  await app.button('Play').click();
  await app.expectTone(100, -6);
  await app.slider('Position').click();
  await app.expectTone(100, -6);
  expect(await position(app)).toBeGreaterThanOrEqual(29);
  const [left] = await app.recorder.frames(start, (await app.recorder.mark()) - start);
  expect(peakAboveDb(left, RATE, 2000)).toBeLessThan(-90);
});

test('a seek lands on the very sample', async ({ app }) => {
  const input = noise(40);
  await app.play(wav('noise.wav', [input, input]));
  await app.button('Pause').click();
  await app.slider('Position').press('Home');
  await app.slider('Position').press('PageUp');
  await expect.poll(async () => peakDb((await app.recorder.next(4096))[0])).toBe(-Infinity);
  const silentUntil = await app.recorder.mark();
  await app.button('Play').click();
  const [heard] = await app.recorder.frames((await app.recorder.onset(silentUntil)) + 1000, 4096);
  expect(differenceDb(heard, input.subarray(30 * RATE + 1000, 30 * RATE + 5096))).toBe(-Infinity);
});

test('the queue can be skipped through, reordered, searched and thinned', async ({ app, page }) => {
  await app.play(...TRACKS);
  await app.expectTone(200, -20);
  await app.button('Move 1000').press('ArrowUp');
  await app.button('Next track').click();
  await app.expectTone(1000, -20);
  expect(await page.evaluate(() => navigator.mediaSession.metadata.title)).toBe('1000');
  await app.button('Remove 1000').click();
  await app.expectTone(500, -20);
  await page.getByRole('searchbox', { name: 'Search the queue' }).fill('20');
  await expect(queueOf(page)).toHaveText([/^200/]);
});

test('a broken track is marked and skipped, and leaves no gap', async ({ app, page }) => {
  const [first, last] = [noise(3), noise(1, 2)];
  await app.open(wav('a.wav', [first, first]), file('b.mp3', 'This is no music.'), wav('c.wav', [last, last]));
  const [heard] = await app.recorder.fromOnset(4 * RATE);
  expect(differenceDb(heard, Float32Array.from([...first, ...last]))).toBe(-Infinity);
  await expect(page.locator('[data-broken]')).toContainText(/^b\w+/);
  await expect(app.button('Play')).toBeVisible();
});

test('the next track starts while the page does nothing, as on a locked phone', async ({ app, page }) => {
  const parts = [noise(2), noise(1, 2), noise(1, 3)];
  await app.play(...parts.map((part, n) => wav(`${n}.wav`, [part, part])));
  await app.recorder.onset();
  await page.evaluate(() => {
    for (const end = performance.now() + 4000; performance.now() < end; );
  });
  const [heard] = await app.recorder.fromOnset(4 * RATE);
  expect(differenceDb(heard, Float32Array.from(parts.flatMap((part) => [...part])))).toBe(-Infinity);
});

test('repeat joins a track to itself', async ({ app }) => {
  await app.button('Repeat: off').click();
  const input = noise(0.5);
  await app.play(wav('short.wav', [input, input]));
  const [heard] = await app.recorder.fromOnset(1.5 * RATE);
  expect(differenceDb(heard, Float32Array.from([...input, ...input, ...input]))).toBe(-Infinity);
});

test('an A-B loop holds the music between its marks until it is let go', async ({ app, page }) => {
  const input = Float32Array.from([...tone(500, -20, 20), ...tone(1000, -20, 20)]);
  await app.play(wav('two.wav', [input, input]));
  await app.button('Pause').click();
  const box = await app.slider('Position').boundingBox();
  for (const seconds of [18, 19.5]) {
    await page.mouse.click(box.x + (box.width * seconds) / 40, box.y + 20);
    await page.locator('.loop-button').click();
  }
  await app.button('Play').click();
  await app.recorder.next(3 * RATE);
  await app.expectTone(500, -20);
  await app.button('Stop the A-B loop').click();
  await app.expectTone(1000, -20);
});

test('tags are shown as text, and ReplayGain follows them', async ({ app, page }) => {
  test.skip(!hasFfmpeg, 'ffmpeg makes the file');
  const tags = [
    'title=<img src=x onerror=alert(1)>',
    'REPLAYGAIN_TRACK_GAIN=-7.00 dB',
    'REPLAYGAIN_ALBUM_GAIN=-3.00 dB',
  ];
  await app.play(encoded('tagged.flac', toneWav(1000, -20, 30), ...tags.flatMap((tag) => ['-metadata', tag])));
  await expect(queueOf(page)).toContainText('<img src=x onerror=alert(1)>');
  await app.expectTone(1000, -20);
  await app.button('Settings').click();
  await page.getByRole('radio', { name: 'Track' }).check();
  await app.expectTone(1000, -27);
  await page.getByRole('radio', { name: 'Album' }).check();
  await app.expectTone(1000, -23);

  await app.button('Close').click();
  const sheet = 'REM REPLAYGAIN_ALBUM_GAIN -11 dB\nFILE "tagged.flac" WAVE\nTRACK 01 AUDIO\nINDEX 01 00:00:00';
  await app.open(file('album.cue', sheet));
  await expect(page.getByText('added to the queue')).toBeVisible();
  await app.button('Next track').click();
  await app.expectTone(1000, -31);
});

test('an EQ text finds the file that it includes', async ({ app }) => {
  await app.open(
    file('config.txt', 'Include: sub\\More.txt'),
    file('more.txt', 'Filter: ON PK Fc 100 Hz Gain 3 dB Q 1'),
  );
  await app.page.getByRole('button', { name: /^config/ }).click();
  await app.expectCards('Parametric EQ');
});

test('another engine rate resamples, says so, and goes on where it was', async ({ app, page }) => {
  await app.play(toneWav(19_000, -20, 60));
  await app.slider('Position').press('PageUp');
  await choose(app, 'Sample rate', '96 kHz');
  await expect(page.locator('.signal-path')).toContainText('48 kHz → resampled → 96 kHz');
  await app.expectTone(19_000, -20, { sampleRate: 96_000 });
  expect(await position(app)).toBeGreaterThanOrEqual(30);
});

test('5.1 is mixed down with its centre', async ({ app, page }) => {
  const silence = new Float32Array(10 * RATE);
  await app.play(wav('centre.wav', [silence, silence, tone(1000, -20, 10), silence, silence, silence]));
  await expect(page.locator('.signal-path')).toContainText('5.1 → mixed down');
  const [left, right] = await app.recorder.next(4800);
  expect(peakDb(left)).toBeGreaterThan(-32);
  expect(differenceDb(left, right)).toBe(-Infinity);
});

test('after a reload the queue asks for its files, and goes on where it was', async ({ app, page }) => {
  await app.play(...TRACKS);
  await app.button('Next track').click();
  await app.button('Pause').click();
  await app.slider('Position').click();
  await app.recorder.next(RATE / 2);
  await page.reload();
  await expect(page.getByText('The browser did not keep 3 files')).toBeVisible();
  await app.play(...TRACKS);
  await app.expectTone(500, -20);
  expect(await position(app)).toBeGreaterThanOrEqual(9);
  await expect(queueOf(page)).toHaveCount(3);
});

test('a folder with handles plays again after a reload, with no picking', async ({ app, page }) => {
  await page.evaluate(
    async (encoded) => {
      const folder = await (await navigator.storage.getDirectory()).getDirectoryHandle('Album', { create: true });
      const writable = await (await folder.getFileHandle('song.wav', { create: true })).createWritable();
      await writable.write(Uint8Array.from(atob(encoded), (character) => character.charCodeAt(0)));
      await writable.close();
      window.showDirectoryPicker = async () => folder;
    },
    toneWav(500, -20, 8).buffer.toString('base64'),
  );
  await app.button('Open').click();
  await app.button('A folder').click();
  await app.expectTone(500, -20);
  await page.reload();
  await expect(queueOf(page)).toHaveText([/^song/]);
  await app.button('Play').click();
  await app.expectTone(500, -20);
});

test('a queue of 10,000 files renders only the rows in sight, and can be searched', async ({ app, page }) => {
  await page.evaluate(
    (bytes) => {
      const files = new DataTransfer();
      const audio = new Blob([Uint8Array.from(bytes)]);
      for (let n = 1; n <= 10_000; n++) files.items.add(new File([audio], `Song ${n}.wav`));
      const input = document.querySelector('input[type=file]');
      input.files = files.files;
      input.dispatchEvent(new Event('change'));
    },
    [...wav('slow.wav', [tone(500, -20, 3, 8000)], 8000).buffer],
  );
  await app.expectTone(500, -20, { withinDb: 0.1 });
  expect(await queueOf(page).count()).toBeLessThan(50);
  // A change of track scrolls the list back.
  await expect(async () => {
    await page.locator('.long-list').evaluate((list) => list.scrollTo(0, list.scrollHeight));
    await expect(queueOf(page).last()).toContainText('Song 10000', { timeout: 1000 });
  }).toPass();
  await page.getByRole('searchbox', { name: 'Search the queue' }).fill('song 9876');
  expect(await page.locator('.long-list').evaluate((list) => list.scrollTop)).toBe(0);
  await expect(queueOf(page)).toHaveText([/^Song 9876/]);
});

test('an AutoEq folder is searched by name, and a file can go to one side', async ({ app, page }, { outputDir }) => {
  for (const [name, gain] of [
    ['Acme HD 650', -4],
    ['Acme Bud', 3],
  ]) {
    mkdirSync(join(outputDir, 'results', name), { recursive: true });
    writeFileSync(
      join(outputDir, 'results', name, `${name} ParametricEQ.txt`),
      `Preamp: -1 dB\nFilter 1: ON PK Fc 1000 Hz Gain ${gain} dB Q 1\n`,
    );
    writeFileSync(join(outputDir, 'results', name, `${name} minimum phase 48000Hz.wav`), toneWav(200, -6, 0.1).buffer);
  }
  await app.play(toneWav(1000, -20, 60));
  await page.getByLabel('Folder to open').setInputFiles(join(outputDir, 'results'));
  await page.getByRole('searchbox', { name: 'Search 2 files' }).fill('hd650');
  await page.getByRole('list', { name: 'Opened files' }).getByRole('button').click();
  await app.expectTone(1000, -25);
  await app.button('Right only').click();
  await app.expectTone(1000, -20);
  await app.expectTone(1000, -25, { channel: 1 });
  await expect(page.getByRole('button', { name: /^Queue/ }).first()).toHaveText('Queue 1');

  await app.button('More for Parametric EQ').click();
  const [download] = await Promise.all([page.waitForEvent('download'), app.button('Save for Equalizer APO').click()]);
  const text = Buffer.concat(await (await download.createReadStream()).toArray()).toString();
  expect(text).toMatch(/Channel: R[\s\S]*PK Fc 1000(\.0+)? Hz Gain -4/);
});
