import { differenceDb, peakDb, toneDb } from '../../src/testing/measure.ts';
import { expect, test } from './support/app.ts';
import { encoded, file, hasFfmpeg, noise, RATE, samplesOf, tone, toneWav, wav } from './support/files.ts';

test.skip(!hasFfmpeg, 'ffmpeg makes the files.');

const CUTS = [0, 30_011, 57_360, 90_467];
/** Silence that lets the decoder get ahead, as it does during a track of ordinary length. */
const LEAD_IN = wav('lead-in.wav', Array(2).fill(new Float32Array(3 * RATE)));

/** Encodes each part of a signal as a file of its own. */
const cutUp = (samples, extension, options) =>
  CUTS.slice(1).map((end, i) => {
    const part = samples.subarray(CUTS[i], end);
    return encoded(`${i}.${extension}`, wav('part.wav', [part, part]), ...options);
  });

const hasAac = (page) =>
  page.evaluate(async () => {
    const config = { codec: 'mp4a.40.2', sampleRate: 48_000, numberOfChannels: 2 };
    return (await AudioDecoder.isConfigSupported(config)).supported;
  });

test('every format plays, whatever the file is called', async ({ app }) => {
  const formats = [['aiff'], ['flac'], ['mp3', '-q:a', '2'], ['m4a', '-c:a', 'alac'], ['ogg'], ['opus'], ['webm']];
  if (await hasAac(app.page)) formats.push(['m4a']);
  const hzOf = (index) => 400 + 200 * index;
  const files = formats.map(([extension, ...options], i) => ({
    ...encoded(`a.${extension}`, toneWav(hzOf(i), -12, 0.75), ...options),
    name: `track ${i}`,
  }));
  await app.open(...files);
  // On a busy machine a decoder can take longer to load than these short tracks last, so each tone is waited for.
  let at = await app.recorder.onset();
  for (const [i, format] of formats.entries()) {
    await test.step(format.join(' '), async () => {
      let db = -Infinity;
      for (; Math.abs(db + 12) > 0.5; at += RATE / 4) {
        db = toneDb((await app.recorder.frames(at, RATE / 4))[0], RATE, hzOf(i));
      }
    });
  }
  await expect(app.button('Play')).toBeVisible();
});

test('a sine cut into three FLAC tracks leaves the worklet as if uncut', async ({ app }) => {
  const uncut = tone(997, -6, 2).map((sample) => Math.round(sample * 2 ** 23) / 2 ** 23);
  await app.open(LEAD_IN, ...cutUp(uncut, 'flac', []));
  for (const heard of await app.recorder.fromOnset(CUTS[3])) {
    expect(differenceDb(heard, uncut.subarray(0, CUTS[3]))).toBe(-Infinity);
  }
});

for (const extension of ['mp3', 'm4a', 'opus']) {
  test(`a sine cut into three .${extension} tracks has its exact length and no gap`, async ({ app }) => {
    test.skip(extension === 'm4a' && !(await hasAac(app.page)), 'This browser has no AAC decoder.');
    const uncut = tone(440, -6, 2).subarray(0, CUTS[3]);
    const files = cutUp(uncut, extension, ['-b:a', '256k', ...(extension === 'm4a' ? ['-aac_pns', '0'] : [])]);
    await app.open(LEAD_IN, ...files);
    const [heard] = await app.recorder.fromOnset(uncut.length + 4096);
    expect(heard.findLastIndex((sample) => sample !== 0) + 1).toBe(uncut.length);
    expect(differenceDb(heard.subarray(70_000, 80_000), uncut.subarray(70_000, 80_000))).toBeLessThan(-36);
    // Encoders blur a file's abrupt edges, so the joins are compared with what ffmpeg decodes.
    for (const [i, part] of files.entries()) {
      const [decoded] = samplesOf(encoded('decoded.wav', part, '-c:a', 'pcm_f32le').buffer);
      const played = heard.subarray(CUTS[i], CUTS[i + 1]);
      expect(differenceDb(played, decoded.subarray(0, played.length))).toBeLessThan(-60);
    }
  });
}

test('a CUE sheet makes tracks of one file, which join as it was', async ({ app }) => {
  const image = noise(2);
  const sheet = `FILE "image.ape" WAVE
    TRACK 01 AUDIO\nTITLE "<b>One</b>"\nINDEX 01 00:00:00
    TRACK 02 AUDIO\nTITLE "Two"\nINDEX 01 00:01:07`;
  await app.open(file('album.cue', sheet), wav('image.wav', [image, image]));
  expect(differenceDb((await app.recorder.fromOnset(image.length))[0], image)).toBe(-Infinity);
  for (const title of ['<b>One</b>', 'Two'])
    await expect(app.page.getByText(title, { exact: true }).first()).toBeVisible();
});

test('a playlist sets the order, and names what is missing', async ({ app }) => {
  const playlist = file('mix.m3u', 'C:\\Music\\quiet.wav\r\ngone.wav\r\nloud.wav');
  await app.open(toneWav(500, -6, 0.5, 'loud.wav'), toneWav(500, -20, 0.5, 'quiet.wav'), playlist);
  await expect(app.page.getByText('Not found: "gone.wav"')).toBeVisible();
  const [heard] = await app.recorder.fromOnset(RATE);
  expect([heard.subarray(0, RATE / 2), heard.subarray(RATE / 2)].map((part) => Math.round(peakDb(part)))).toEqual([
    -20, -6,
  ]);
});
