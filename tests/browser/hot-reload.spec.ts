// These run the development server, on a copy of the project whose files they may change.

import {
  appendFileSync,
  cpSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createServer, type ViteDevServer } from 'vite';
import { SCALE_BY_V, scriptText } from '../../src/testing/script-text.ts';
import { App, expect, test } from './support/app.ts';
import { file, preset, tone, wav } from './support/files.ts';
import { serveSite } from './support/site.ts';

const SOURCES = [
  'src',
  'worklet',
  'plugins',
  'dev',
  'public',
  'index.html',
  'package.json',
  'vite.config.ts',
  'tsconfig.json',
  'tsconfig.base.json',
];
const TONE = wav('tone.wav', [tone(1000, -20, 90)]);
let root = '';
let server: ViteDevServer;

test.describe.configure({ timeout: 240_000 });

test.beforeAll(async () => {
  root = realpathSync(mkdtempSync(join(tmpdir(), 'tonepath-')));
  for (const name of SOURCES) cpSync(name, join(root, name), { recursive: true });
  symlinkSync(realpathSync('node_modules'), join(root, 'node_modules'), 'junction');
  cpSync('tests/browser/scripts/trim.js', join(root, 'plugins/basics/trim.js'));
  writeFileSync(join(root, 'plugins/basics/trim.css'), 'label { letter-spacing: 2px }');
  appendFileSync(join(root, 'plugins/plugins.txt'), 'basics/trim: Listed Trim | Basics | TrimPlugin | css\n');
  const site = await serveSite();
  writeFileSync(join(root, 'public/recorder.js'), await (await fetch(new URL('/recorder.js', site.url))).text());
  site.close();
  server = await createServer({
    root,
    cacheDir: join(root, 'cache'),
    logLevel: 'silent',
    server: { host: '127.0.0.1', port: 0 },
  });
  await server.listen();
});

test.afterAll(async () => {
  await server?.close();
  rmSync(root, { recursive: true });
});

/** The server compiles each module when it is first asked for, which takes a while. */
async function play(app, ...files) {
  await app.open(...files, TONE);
  await expect(app.button('Pause')).toBeVisible({ timeout: 120_000 });
  await app.page.waitForFunction(() => tape.blocks.length > 0, undefined, { polling: 200 });
}

async function start(page) {
  const app = await App.start(page, server.resolvedUrls.local[0]);
  await expect(app.button('Add Gain')).toBeVisible({ timeout: 120_000 });
  return app;
}

test('a changed processor is heard while the music plays and the chain stays @slow', async ({ page }) => {
  const app = await start(page);
  await play(app, preset([{ t: 'gain', p: { g: -4 } }]));
  await app.expectTone(1000, -24);
  const from = await app.recorder.mark();
  await page.evaluate(() => Object.assign(window, { isSamePage: true }));

  const path = join(root, 'plugins/basics/gain/processor.ts');
  const original = readFileSync(path, 'utf8');
  const scalingBy = (factor) => `export class GainProcessor {
    process(channels, frames) { for (const channel of channels) for (let i = 0; i < frames; i++) channel[i] *= ${factor}; }
  }`;
  writeFileSync(path, scalingBy(0.1));
  await app.expectTone(1000, -40);
  writeFileSync(path, scalingBy('('));
  await expect(page.getByText('The change was not taken')).toBeAttached();
  await app.expectTone(1000, -40);
  writeFileSync(path, original);
  await app.expectTone(1000, -24);
  await app.type('Gain', '-8');
  await app.expectTone(1000, -28);

  expect(await page.evaluate(() => window.isSamePage)).toBe(true);
  const [left] = await app.recorder.frames(from, (await app.recorder.mark()) - from);
  expect(left.findIndex((sample, i) => sample === 0 && left[i + 1] === 0)).toBe(-1);
});

test('a script in plugins.txt is an effect like any other @slow', async ({ page }) => {
  const app = await start(page);
  await app.button('Add Listed Trim').click();
  await expect(page.getByText('Level (dB):')).toHaveCSS('letter-spacing', '2px');
  await play(app);
  await app.expectTone(1000, -26);
});

test('a worker can render installed and listed scripts @slow', async ({ page }) => {
  writeFileSync(
    join(root, 'src/render.worker.ts'),
    `import { Engine } from '@worklet/engine';
    import { loadScriptLookup } from '@/audio/script-lookup';
    import { compile, newChain, newEffect } from '@/chain';
    const chain = newChain([newEffect('script:Mine', { params: { v: 5 } }), newEffect('effetune:Listed Trim', { params: { db: -20 } })]);
    const findPlugin = await loadScriptLookup(chain);
    const engine = new Engine({ sampleRate: 48000, channelCount: 1, findPlugin, program: compile(chain, findPlugin), onFault: (_, reason) => postMessage(reason) });
    engine.channels[0].fill(1);
    engine.process(128);
    postMessage(engine.channels[0][0]);`,
  );
  const app = await start(page);
  await app.open(file('mine.js', scriptText('Mine', SCALE_BY_V)));
  await app.button('Install').click();
  await expect(app.button('Add Mine')).toBeVisible();
  const render = () =>
    new Promise((resolve) => {
      new Worker('/src/render.worker.ts', { type: 'module' }).onmessage = ({ data }) => resolve(data);
    });
  expect(await page.evaluate(render)).toBeCloseTo(0.5, 6);
});
