import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from './support/app.ts';
import { preset, toneWav } from './support/files.ts';
import { BROWSER_FLAGS, findBrowser } from './support/find-browser.ts';

const microphone = join(mkdtempSync(join(tmpdir(), 'tonepath-')), 'microphone.wav');
writeFileSync(microphone, toneWav(1000, -20, 5).buffer);
const QUIETER = preset([{ t: 'gain', p: { g: -6 } }]);

test.use({
  launchOptions: {
    executablePath: findBrowser(),
    ignoreDefaultArgs: ['--mute-audio'],
    args: [
      ...BROWSER_FLAGS,
      '--use-fake-device-for-media-stream',
      `--use-file-for-fake-audio-capture=${microphone}`,
      '--auto-select-tab-capture-source-by-title=Streaming',
    ],
  },
});

async function chooseInput(app) {
  await app.button('Open').click();
  await app.button('An input device').click();
  await expect(app.page.getByRole('dialog')).toContainText('feed back');
  await app.button('Start listening').click();
}

test('an input plays through the chain, and a refusal or an unplugging needs no reload', async ({
  app,
  page,
  context,
}) => {
  await page.evaluate(() => {
    const { mediaDevices } = navigator;
    const ask = mediaDevices.getUserMedia.bind(mediaDevices);
    mediaDevices.getUserMedia = async (wanted) => (window.granted = await ask(wanted));
  });
  await app.open(QUIETER);
  await chooseInput(app);
  await expect(page.getByRole('alert')).toContainText('Allow the microphone');
  await context.grantPermissions(['microphone']);
  await chooseInput(app);
  await app.expectTone(1000, -26, { withinDb: 0.3 });
  const processing = await page.evaluate(() => granted.getAudioTracks()[0].getSettings());
  expect(processing).toMatchObject({ echoCancellation: false, noiseSuppression: false, autoGainControl: false });

  await page.evaluate(() => granted.getAudioTracks()[0].dispatchEvent(new Event('ended')));
  await expect(page.getByText('was disconnected')).toBeVisible();
  await app.play(toneWav(500, -20, 20));
  await app.expectTone(500, -26);
});

test('another tab plays through the chain', async ({ app, page, context }) => {
  const streaming = await context.newPage();
  await streaming.setContent('<title>Streaming</title>');
  await streaming.evaluate(() => {
    const context = new AudioContext();
    const tone = new OscillatorNode(context, { frequency: 700 });
    tone.connect(new GainNode(context, { gain: 0.1 })).connect(context.destination);
    tone.start();
  });
  await page.bringToFront();
  await app.open(QUIETER);
  await app.button('Open').click();
  await app.button('Another browser tab').click();
  await app.expectTone(700, -26, { withinDb: 0.3 });
});

test('the output device can be changed while the music plays', async ({ app, page, context }) => {
  await context.grantPermissions(['microphone']);
  await app.play(toneWav(1000, -20, 30));
  await app.button('Settings').click();
  const devices = page.getByRole('combobox', { name: 'Output device' });
  const [id] = await devices.selectOption({ index: 1 });
  await page.waitForFunction((id) => tape.context.sinkId === id, id);
  await app.expectTone(1000, -20);
});
