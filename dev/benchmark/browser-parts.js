// The parts of the benchmark that run the built site.

import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { noise, wav } from '../../tests/browser/support/files.ts';
import { firstSoundMs, memoryMb, openFiles, withPage } from './browser.js';
import { fifteenBands, gains, headphoneChain, RATE } from './chains.ts';
import { withFolder, writeChain, writeNoise } from './files.js';

const WARM_UP_SECONDS = 8;
const LOAD_SECONDS = 12;
const DROPOUT_RATE = 96_000;
const QUEUE_LENGTH = 10_000;

const gzippedKb = (bodies) => Math.round(bodies.reduce((sum, body) => sum + gzipSync(body).length, 0) / 1000);

export const size = () =>
  withPage(RATE, async (page, visit) => {
    const addresses = new Set();
    page.on('request', (request) => addresses.add(request.url()));
    await visit();
    const first = await Promise.all([...addresses].map(async (address) => (await fetch(address)).arrayBuffer()));
    const listed = readFileSync('dist/service-worker.js', 'utf8').matchAll(/"url":"([^"]+)"/g);
    const names = new Set(['service-worker.js', ...Array.from(listed, ([, name]) => name)]);
    const cached = [...names].map((name) => readFileSync(`dist/${name}`));
    return [
      { download: 'First screen', files: first.length, 'gzipped, kB': gzippedKb(first) },
      { download: 'Offline cache', files: cached.length, 'gzipped, kB': gzippedKb(cached) },
    ];
  });

/** Plays a chain, and gives the audio thread's figures for the time that `meanwhile` takes. */
const whilePlaying = (effects, sampleRate, seconds, meanwhile) =>
  withFolder((folder) => {
    const files = [writeChain(folder, effects), writeNoise(folder, seconds + 3 * WARM_UP_SECONDS)];
    return withPage(sampleRate, async (page, visit) => {
      const read = () =>
        page.evaluate(() => {
          const { busyMs, frames, context } = probe;
          return { busyMs, frames, underruns: context.playbackStats?.underrunEvents };
        });
      await visit();
      await openFiles(page, ...files);
      await firstSoundMs(page);
      await page.waitForTimeout(1000 * WARM_UP_SECONDS);
      const before = await read();
      await meanwhile(page, performance.now() + 1000 * seconds);
      const after = await read();
      const frames = after.frames - before.frames;
      const nsPerFrame = (1e6 * (after.busyMs - before.busyMs)) / frames;
      return {
        seconds: Math.round(frames / sampleRate),
        'ns per frame': Math.round(nsPerFrame),
        'load, %': Number(((nsPerFrame * sampleRate) / 1e7).toFixed(1)),
        dropouts: after.underruns === undefined ? 'not counted by this browser' : after.underruns - before.underruns,
        'memory, MB': await memoryMb(page),
      };
    });
  });

export async function worklet() {
  const chains = { '20 Gains': gains(20), '15-band EQ': [fifteenBands()], Headphones: headphoneChain() };
  const wait = (page) => page.waitForTimeout(1000 * LOAD_SECONDS);
  const rows = [];
  for (const [chain, effects] of Object.entries(chains)) {
    rows.push({ chain, ...(await whilePlaying(effects, RATE, LOAD_SECONDS, wait)) });
  }
  return rows;
}

/** Drags a slider, searches the effects and scrolls down to the analyzers, over and over. */
async function usePage(page, until) {
  const slider = page.getByRole('slider', { name: 'Threshold', exact: true }).first();
  const search = page.getByRole('searchbox', { name: 'Search effects' });
  while (performance.now() < until) {
    await slider.scrollIntoViewIfNeeded();
    const { x, y, width, height } = await slider.boundingBox();
    await page.mouse.move(x + 0.6 * width, y + height / 2);
    await page.mouse.down();
    for (const share of [0.4, 0.7]) await page.mouse.move(x + share * width, y + height / 2, { steps: 10 });
    await page.mouse.up();
    await search.pressSequentially('reverb', { delay: 100 });
    await search.clear();
    await page.getByRole('region', { name: 'Spectrum Analyzer', exact: true }).scrollIntoViewIfNeeded();
    await page.waitForTimeout(1000);
  }
}

export const dropouts = async ({ seconds }) => [
  { chain: 'Headphones, 96 kHz', ...(await whilePlaying(headphoneChain(), DROPOUT_RATE, seconds, usePage)) },
];

export const queue = () =>
  withPage(RATE, async (page, visit) => {
    await visit();
    const emptyMb = await memoryMb(page);
    await page.evaluate(
      ([bytes, count]) => {
        const audio = new Blob([Uint8Array.from(bytes)]);
        const transfer = new DataTransfer();
        for (let n = 1; n <= count; n++) transfer.items.add(new File([audio], `Song ${n}.wav`));
        const input = document.querySelector('input[type=file]');
        input.files = transfer.files;
        input.dispatchEvent(new Event('change'));
      },
      [[...wav('', [noise(1)], 8000).buffer], QUEUE_LENGTH],
    );
    const startMs = await firstSoundMs(page);
    const searchedAt = performance.now();
    await page.getByRole('searchbox', { name: 'Search the queue' }).fill('song 9876');
    await page.getByRole('list', { name: 'Queue' }).getByText('Song 9876').waitFor();
    const searchMs = Math.round(performance.now() - searchedAt);
    const extraMb = (await memoryMb(page)) - emptyMb;
    return [{ files: QUEUE_LENGTH, 'first sound, ms': startMs, 'search, ms': searchMs, 'extra memory, MB': extraMb }];
  });
