import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { cookbookDb } from '../../src/testing/cookbook.ts';
import { differenceDb, peakAboveDb, peakDb, responseDb } from '../../src/testing/measure.ts';
import { expect, test } from './support/app.ts';
import { inFolder, noise, preset, RATE, samplesOf, toneWav, wav } from './support/files.ts';

const BANDS = [
  { type: 'lowShelf', frequency: 105, gain: 5.5, q: 0.7 },
  { type: 'bell', frequency: 1200, gain: -7, q: 2 },
  { type: 'highShelf', frequency: 9000, gain: 3, q: 0.7 },
];
const EQ = {
  t: 'eq',
  p: { b: BANDS.map(({ type, frequency, gain, q }) => ({ t: type[0], f: frequency, g: gain, q })) },
};

function expectSame(heard, wanted) {
  for (const [c, channel] of wanted.entries()) expect(differenceDb(heard[c], channel)).toBe(-Infinity);
}

test('the EQ follows theory within 0.1 dB', async ({ app }) => {
  const click = new Float32Array(RATE).fill(0.25, 0, 1);
  await app.open(preset([EQ]), wav('click.wav', [click, click]));
  const [response] = await app.recorder.fromOnset(RATE / 2);
  for (let hz = 20; hz < 20_000; hz *= 1.25) {
    expect(Math.abs(responseDb(response, RATE, hz) - peakDb(click) - cookbookDb(BANDS, RATE, hz))).toBeLessThan(0.1);
  }
});

test('the command renders the very samples that the worklet plays', async ({ app }) => {
  const files = [
    preset([EQ, { t: 'comp', p: { t: -30 } }, { t: 'gain', p: { g: -3 } }]),
    wav('in.wav', [noise(1), noise(1, 2)]),
  ];
  const rendered = inFolder(files, (cwd) => {
    const args = ['render', 'in.wav', 'out.wav', '--chain', files[0].name, '--format', 'f32'];
    execFileSync(process.execPath, [resolve('build/tonepath.js'), ...args], { cwd });
    return samplesOf(readFileSync(join(cwd, 'out.wav')));
  });
  await app.open(...files);
  expect(differenceDb(rendered[0], noise(1))).toBeGreaterThan(-30);
  expectSame(await app.recorder.fromOnset(RATE), rendered);
});

test('an empty chain is bit-transparent', async ({ app }) => {
  const input = [noise(1), noise(1, 2)];
  await app.open(wav('noise.wav', input));
  expectSame(await app.recorder.fromOnset(RATE), input);
});

test('a bypassed chain is bit-transparent', async ({ app }) => {
  const input = [noise(1), noise(1, 2)];
  await app.open(preset([EQ, { t: 'comp' }]));
  await app.button('Bypass').click();
  await app.open(wav('noise.wav', input));
  expectSame(await app.recorder.fromOnset(RATE), input);
});

test('no edit clicks', async ({ app, page }) => {
  await app.play(preset([{ t: 'gain' }, { t: 'eq', p: { b: [{ f: 100 }] } }]), toneWav(100, -6, 60));
  const start = await app.recorder.onset();
  const gainSwitch = page.getByRole('switch', { name: 'Gain on' });
  const edits = [
    [() => app.type('Gain', '-20', app.card('Gain')), -26],
    [() => app.type('Gain', '6', app.card('Parametric EQ')), -20],
    [() => app.button('Move Gain').press('ArrowDown'), -20],
    [() => app.button('Remove Parametric EQ').click(), -26],
    [() => gainSwitch.click(), -6],
    [() => gainSwitch.click(), -26],
    [() => app.button('Bypass').click(), -6],
    [() => app.button('Bypass').click(), -26],
    [() => app.button('Add Compressor').click(), -26],
    [() => app.slider('Volume').press('PageDown'), -26 + 60 * Math.log10(0.9)],
  ];
  for (const [edit, db] of edits) {
    await edit();
    await app.expectTone(100, db);
  }
  await app.expectCards('Gain', 'Compressor');
  const [left] = await app.recorder.frames(start, (await app.recorder.mark()) - start);
  expect(peakAboveDb(left, RATE, 2000)).toBeLessThan(-90);
});

test('a blocked page loses no audio', async ({ app, page }) => {
  const input = [noise(5), noise(5, 2)];
  await app.play(wav('noise.wav', input));
  await app.recorder.onset();
  // Longer in all than the feeder runs ahead, so that it must go on feeding meanwhile.
  await page.evaluate(() => {
    for (const end = performance.now() + 4000; performance.now() < end; );
  });
  expectSame(await app.recorder.fromOnset(5 * RATE), input);
});

test('the safety limiter holds the output to full scale, and the clip light says so', async ({ app, page }) => {
  await app.play(preset([{ t: 'gain', p: { g: 12 } }]), toneWav(1000, -6, 30));
  await app.expectTone(1000, 0, { withinDb: 0.3 });
  expect(peakDb((await app.recorder.fromOnset(RATE / 2))[0])).toBeLessThanOrEqual(0);
  await expect(page.getByRole('button', { name: 'The output went over full scale' })).toBeVisible();
  await app.button('Settings').click();
  await page.getByRole('switch', { name: 'Safety limiter' }).click();
  await app.expectTone(1000, 6);
});

test('dragging a point of the EQ changes the sound, as one undo step', async ({ app, page }) => {
  await app.play(preset([{ t: 'eq', p: { b: [{ f: 1000 }] } }]), toneWav(1000, -20, 30));
  const point = app.card('Parametric EQ').locator('.handle');
  await point.hover();
  const { x, y, width, height } = await point.boundingBox();
  await page.mouse.down();
  await page.mouse.move(x + width / 2, y + height / 2 - 40, { steps: 8 });
  await page.mouse.up();
  const gainDb = Number(await app.slider('Gain').getAttribute('aria-valuenow'));
  expect(gainDb).toBeGreaterThan(3);
  await app.expectTone(1000, -20 + gainDb);
  await page.keyboard.press('ControlOrMeta+z');
  await app.expectTone(1000, -20);
  await app.expectCards('Parametric EQ');
});

test('the demo plays through a starter chain, with no file at hand', async ({ app, page }) => {
  await page.getByRole('button', { name: 'Hear the demo' }).click();
  await expect(app.card('Parametric EQ')).toBeVisible();
  expect(peakDb((await app.recorder.fromOnset(2 * RATE))[0])).toBeGreaterThan(-30);
});
