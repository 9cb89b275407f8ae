import { toneDb } from '../../src/testing/measure.ts';
import { App, expect, test } from './support/app.ts';
import { file, preset, RATE, tone, wav } from './support/files.ts';
import { LOW_RATE, longTone } from './support/long-tone.ts';

const QUIETER = preset([{ t: 'gain', p: { g: -6 } }]);
const alert = (page, hasText) => page.getByRole('alert').filter({ hasText });

/** Its pitch rises by 150 Hz with each second, so the sound tells the position. */
const STEPS = new Float32Array(40 * LOW_RATE);
for (let second = 0; second < 40; second++) STEPS.set(tone(150 * (second + 1), -20, 1, LOW_RATE), second * LOW_RATE);

async function heardStep(app) {
  const [samples] = await app.recorder.frames(Math.max(await app.recorder.onset(), await app.recorder.mark()), 2400);
  const levels = Array.from({ length: 40 }, (_, second) => toneDb(samples, RATE, 150 * (second + 1)));
  return { second: levels.indexOf(Math.max(...levels)), db: Math.round(Math.max(...levels)) };
}

/** Gives the page `crashWorklet()`, which makes the app's processor throw in its next block. */
function makeWorkletFragile() {
  const wrapper = `const register = registerProcessor;
    globalThis.registerProcessor = (name, Processor) => register(name, class extends Processor {
      constructor(options) {
        super(options);
        this.port.addEventListener('message', ({ data }) => { this.isDoomed ||= data === 'crash'; });
      }
      process(...values) {
        if (this.isDoomed) throw new Error('Provoked');
        return super.process(...values);
      }
    });`;
  if (!isSecureContext) return;
  const { addModule } = AudioWorklet.prototype;
  AudioWorklet.prototype.addModule = async function (url) {
    await addModule.call(this, URL.createObjectURL(new Blob([wrapper], { type: 'text/javascript' })));
    return addModule.call(this, url);
  };
  const { connect } = AudioNode.prototype;
  AudioNode.prototype.connect = function (target, ...rest) {
    if (target instanceof AudioDestinationNode) window.crashWorklet = () => this.port.postMessage('crash');
    return connect.call(this, target, ...rest);
  };
}

const CRASHES = {
  'audio engine': (page) => page.evaluate(() => crashWorklet()),
  decoder: (page) =>
    page
      .workers()
      .findLast((worker) => worker.url().includes('feeder'))
      .evaluate(() => {
        setTimeout(() => {
          throw new Error('Provoked');
        });
      }),
};

async function crash(page, what) {
  await page.evaluate(() => Object.assign(window, { crashed: tape.context }));
  await CRASHES[what](page);
}

const whenRestarted = (page) => page.waitForFunction(() => tape.context !== crashed, undefined, { polling: 50 });

// These pages are meant to throw, so they do without the `app` fixture.
async function startFragile(page, site) {
  await page.addInitScript(makeWorkletFragile);
  return App.start(page, site);
}

for (const what of Object.keys(CRASHES)) {
  test(`a crashed ${what} is restarted with the chain and the position`, async ({ page, site }) => {
    const app = await startFragile(page, site);
    await app.play(QUIETER, wav('steps.wav', [STEPS], LOW_RATE));
    await expect.poll(async () => (await heardStep(app)).second, { intervals: [50] }).toBeGreaterThanOrEqual(2);
    const before = await heardStep(app);
    await crash(page, what);
    await expect(alert(page, `The ${what} stopped and was restarted`)).toBeVisible();
    await whenRestarted(page);

    const first = await app.recorder.frames((await app.recorder.onset()) + 2400, 2400);
    const levels = [-1, 0, 1, 2].map((ahead) => toneDb(first[0], RATE, 150 * (before.second + ahead + 1)));
    // A step may fall into the measurement and halve its level.
    expect(Math.max(...levels)).toBeGreaterThan(-33);
    await expect.poll(async () => (await heardStep(app)).db).toBe(-26);
  });
}

test('a second crash at once stops the sound, and Play brings it back', async ({ page, site }) => {
  await page.clock.setFixedTime(0);
  const app = await startFragile(page, site);
  await app.play(QUIETER, longTone(1000, -20));
  await app.recorder.onset();
  await crash(page, 'audio engine');
  await whenRestarted(page);
  await crash(page, 'audio engine');
  await expect(alert(page, 'stopped again')).toBeVisible();
  await app.button('Play').click();
  await whenRestarted(page);
  await app.expectTone(1000, -26);
});

test('workers that fail to load are reported, and tried again', async ({ app, page }) => {
  const workers = /(library|feeder|preparation)\.worker/;
  await page.route(workers, (route) => route.abort());
  await app.button('Play').click();
  await expect(alert(page, /demo could not be made.*could not be loaded/)).toBeVisible();
  await expect(alert(page, /decoder (could not be loaded|stopped again)/)).toBeVisible();

  await page.unroute(workers);
  await page.route(/preparation\.worker/, (route) => route.abort());
  await app.open(file('eq.txt', 'Preamp: -3 dB\nGraphicEQ: 20 -6; 20000 -6'));
  await app.play(longTone(1000, -20));
  await expect(app.card('Curve EQ')).toContainText('could not be loaded');
  await page.unroute(/preparation\.worker/);
  await app.button('Undo').click();
  await app.button('Redo').click();
  await app.expectTone(1000, -29, { withinDb: 0.1 });
});

test('NaN and infinity in a file reach neither the output nor the state of an effect', async ({ app }) => {
  const spoiled = tone(1000, -20, 30);
  for (const [at, bad] of [Number.NaN, Infinity, -Infinity, 3e38].entries())
    spoiled.fill(bad, 4800 * (at + 1), 4800 * (at + 1) + 3);
  await app.play(preset([{ t: 'eq', p: { b: [{ f: 1000, g: 5 }] } }]), wav('spoiled.wav', [spoiled]));
  const [output] = await app.recorder.fromOnset(RATE / 2);
  expect(output.every((sample) => Math.abs(sample) <= 1)).toBe(true);
  await app.expectTone(1000, -15);
});

test('a context that the system suspends is reported, and Play brings it back', async ({ app, page }) => {
  await app.play(longTone(1000, -20));
  await app.recorder.onset();
  await page.evaluate(() => tape.context.suspend());
  await expect(page.getByRole('alert')).toContainText('suspended');
  await app.button('Play').click();
  await app.expectTone(1000, -20);
});
