// Playwright cannot drive a stock Firefox, so this uses Puppeteer.

import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import puppeteer from 'puppeteer-core';
import { expect, test } from './support/app.ts';
import { encoded, hasFfmpeg, toneWav } from './support/files.ts';

const find = (command) => spawnSync('which', [command], { encoding: 'utf8' }).stdout?.trim();
const firefox = find('firefox-esr') || find('firefox');

function tapOutput() {
  const { connect } = AudioNode.prototype;
  AudioNode.prototype.connect = function (target, ...rest) {
    if (this instanceof AudioWorkletNode)
      window.tap = connect.call(this, new AnalyserNode(this.context, { fftSize: 8192 }));
    return connect.call(this, target, ...rest);
  };
  window.levelDb = () => {
    const samples = new Float32Array(8192);
    window.tap?.getFloatTimeDomainData(samples);
    return 20 * Math.log10(Math.max(1e-9, ...samples));
  };
  // Reading it can deadlock Firefox, but only now and then. This fails every time.
  Object.defineProperty(AudioContext.prototype, 'outputLatency', {
    get() {
      window.hasAskedLatency = true;
    },
  });
  navigator.clipboard.writeText = async (text) => {
    window.copied = text;
  };
}

test('in Firefox: open, play, EQ, link @slow', async ({ site }, { outputDir }) => {
  test.skip(!firefox || !find('pulseaudio') || !hasFfmpeg, 'it needs Firefox, PulseAudio and ffmpeg');
  test.setTimeout(180_000);
  mkdirSync(outputDir, { recursive: true });
  const song = join(outputDir, 'song.flac');
  writeFileSync(song, encoded('song.flac', toneWav(100, -20, 120)).buffer);

  // With no sound card, Firefox starts a context only if a sound server takes its output.
  const folder = execFileSync('mktemp', ['-d'], { encoding: 'utf8' }).trim();
  const env = { ...process.env, HOME: folder, XDG_RUNTIME_DIR: folder, PULSE_SERVER: `unix:${folder}/socket` };
  const modules = ['module-null-sink', `module-native-protocol-unix auth-anonymous=1 socket=${folder}/socket`];
  const server = spawn('pulseaudio', ['-n', '--exit-idle-time=-1', ...modules.flatMap((module) => ['-L', module])], {
    env,
    stdio: 'ignore',
  });
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: firefox,
    env,
    extraPrefsFirefox: { 'media.autoplay.default': 0 },
  });

  async function play(address) {
    const page = await (await browser.createBrowserContext()).newPage();
    await page.setViewport({ width: 1440, height: 900 });
    await page.goto(address);
    await page.evaluate(tapOutput);
    await (await page.waitForSelector('input[type=file]')).uploadFile(song);
    return page;
  }
  const expectLevel = (page, db) =>
    expect.poll(() => page.evaluate(() => levelDb()), { timeout: 30_000 }).toBeCloseTo(db, 1);

  try {
    const page = await play(site);
    await expectLevel(page, -20);
    await page.click('[aria-label="Add Parametric EQ"]');
    await (await page.waitForSelector('[aria-label="Gain, typed"]')).focus();
    await page.keyboard.type('6\n');
    await expectLevel(page, -14);
    await page.screenshot({ path: join(outputDir, 'firefox.png') });
    await page.click('button[title^="Copy a link"]');
    await expect.poll(() => page.evaluate(() => window.copied)).toContain('#c=');
    const link = await page.evaluate(() => window.copied);
    expect(await page.evaluate(() => window.hasAskedLatency)).toBeUndefined();
    await page.close();
    await expectLevel(await play(link), -14);
  } finally {
    await browser.close();
    server.kill();
  }
});
