// What a long FLAC file costs beside a short one, in the command and in the app. Needs ffmpeg, `ps` and a build.
//   node dev/benchmark/long-file.js [PATH_OF_CHROMIUM]

import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';

const COMMAND = join(import.meta.dirname, '../../build/tonepath.js');
const PRINT_USAGE =
  'data:text/javascript,process.on("exit", () => console.error(JSON.stringify(process.resourceUsage())))';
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

/** Runs in the page: times the way from the file input to the first sound that leaves the worklet. */
function timeFirstSound() {
  const { connect } = AudioNode.prototype;
  let openedAt = 0;
  addEventListener('change', () => (openedAt = performance.now()), { capture: true });
  AudioNode.prototype.connect = function (target, ...rest) {
    if (target instanceof AudioDestinationNode) {
      const analyser = connect.call(this, new AnalyserNode(this.context));
      const samples = new Float32Array(analyser.fftSize);
      setInterval(() => {
        analyser.getFloatTimeDomainData(samples);
        if (samples.some((sample) => sample !== 0)) window.startMs ??= performance.now() - openedAt;
      }, 5);
    }
    return connect.call(this, target, ...rest);
  };
}

/** The resident memory of the browser's own process and of its pages, with their workers. */
async function memoryMb(session) {
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const ids = processInfo.filter(({ type }) => type === 'browser' || type === 'renderer').map(({ id }) => id);
  const sizes = execFileSync('ps', ['-o', 'rss=', '-p', ids.join()], { encoding: 'utf8' }).match(/\d+/g);
  return Math.round(sizes.reduce((sum, kb) => sum + Number(kb), 0) / 1024);
}

async function play(path, address) {
  const args = ['--autoplay-policy=no-user-gesture-required'];
  const browser = await chromium.launch({ executablePath: process.argv[2], args });
  try {
    const page = await browser.newPage({ serviceWorkers: 'block' });
    await page.addInitScript(timeFirstSound);
    await page.goto(address, { waitUntil: 'networkidle' });
    await page.locator('input[type=file]').first().setInputFiles(path);
    const startMs = Math.round(await (await page.waitForFunction(() => window.startMs)).jsonValue());
    const session = await browser.newBrowserCDPSession();
    let playMb = 0;
    for (let second = 0; second < PLAY_SECONDS; second++) {
      await page.waitForTimeout(1000);
      playMb = Math.max(playMb, await memoryMb(session));
    }
    return { startMs, playMb };
  } finally {
    await browser.close();
  }
}

const folder = mkdtempSync(join(tmpdir(), 'tonepath-'));
const server = spawn(process.execPath, [COMMAND, 'serve', '--port', '0'], { stdio: ['ignore', 'pipe', 'inherit'] });
try {
  const [address] = /http\S+/.exec(await once(server.stdout, 'data'));
  const rows = [];
  for (const minutes of [6, 60]) {
    const path = makeFlac(folder, minutes);
    rows.push({
      minutes,
      fileMb: Math.round(statSync(path).size / 2 ** 20),
      ...(await play(path, address)),
      ...render(path),
    });
  }
  console.table(rows);
  const [short, long] = rows;
  const extraMb = Math.max(long.playMb - short.playMb, long.renderMb - short.renderMb);
  console.log(`The long file starts in ${long.startMs} ms and takes at most ${extraMb} MB more.`);
  process.exitCode = long.startMs <= MOST_START_MS && extraMb <= MOST_EXTRA_MB ? 0 : 1;
} finally {
  server.kill();
  rmSync(folder, { recursive: true });
}
