// What a long FLAC file costs beside a short one, in the command and in the app. Needs ffmpeg.

import { execFileSync, spawnSync } from 'node:child_process';
import { rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { firstSoundMs, memoryMb, openFiles, withPage } from './browser.js';
import { RATE } from './chains.ts';
import { COMMAND, withFolder } from './files.js';

const PRINT_USAGE =
  'data:text/javascript,process.on("exit", () => console.error(JSON.stringify(process.resourceUsage())))';
const DRAG_MS = 1000;
const PLAY_SECONDS = 20;
const MOST_START_MS = 1000;
const MOST_EXTRA_MB = 50;

/** CD-quality noise, which compresses about as much as music does. */
function makeFlac(folder, minutes) {
  const path = join(folder, `${minutes}.flac`);
  const source = `anoisesrc=r=44100:a=0.03:d=${60 * minutes}`;
  const words = `-v error -f lavfi -i ${source}:s=1 -f lavfi -i ${source}:s=2 -filter_complex amerge -sample_fmt s16`;
  execFileSync('ffmpeg', [...words.split(' '), path]);
  return path;
}

function render(path) {
  const words = ['--import', PRINT_USAGE, COMMAND, 'render', path, `${path}.wav`, '--format', 's16'];
  const { status, stderr } = spawnSync(process.execPath, words, { encoding: 'utf8' });
  if (status !== 0) throw new Error(stderr);
  rmSync(`${path}.wav`);
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(stderr);
  return {
    renderMb: Math.round(maxRSS / 1024),
    renderCpuSeconds: Math.round((userCPUTime + systemCPUTime) / 1e5) / 10,
  };
}

/** With no drag and no picker before it, the engine has yet to load when the file arrives. */
const coldStartMs = (path) =>
  withPage(RATE, async (page, visit) => {
    await visit();
    await openFiles(page, path);
    return firstSoundMs(page);
  });

const play = (path) =>
  withPage(RATE, async (page, visit) => {
    await visit();
    await page.evaluate(() => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([], 'music'));
      dispatchEvent(new DragEvent('dragenter', { dataTransfer }));
    });
    await page.waitForTimeout(DRAG_MS);
    await openFiles(page, path);
    const startMs = await firstSoundMs(page);
    let playMb = 0;
    for (let second = 0; second < PLAY_SECONDS; second++) {
      await page.waitForTimeout(1000);
      playMb = Math.max(playMb, await memoryMb(page));
    }
    return { startMs, playMb };
  });

export const longFile = () =>
  withFolder(async (folder) => {
    const rows = [];
    for (const minutes of [6, 60]) {
      const path = makeFlac(folder, minutes);
      const fileMb = Math.round(statSync(path).size / 2 ** 20);
      rows.push({ minutes, fileMb, ...(await play(path)), coldStartMs: await coldStartMs(path), ...render(path) });
    }
    const [short, long] = rows;
    const extraMb = Math.max(long.playMb - short.playMb, long.renderMb - short.renderMb);
    console.log(`The long file starts in ${long.startMs} ms and takes at most ${extraMb} MB more.`);
    if (long.startMs > MOST_START_MS || extraMb > MOST_EXTRA_MB) process.exitCode = 1;
    return rows;
  });
