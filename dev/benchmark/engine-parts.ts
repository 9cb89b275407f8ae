// The parts of the benchmark that run in this process. Each gives the rows of a table.

import plugins from 'virtual:plugins';
import type { Effect } from '@/chain';
import { bestOf } from '@/cli/noise-feed';
import { BLOCK_FRAMES, Random } from '@/dsp';
import { Resampler } from '@/dsp/resampler';
import { sharedHeap } from '@/dsp/wasm';
import type { Program } from '@/plugin';
import { fifteenBands, gains, headphoneChain, longResponse, programOf, RATE, typicalEffects, withFeed } from './chains';

type Rows = Record<string, string | number>[];

const BLOCK_US = (1e6 * BLOCK_FRAMES) / RATE;
const SHORT_BATCH_BLOCKS = 24;
const blocksIn = (seconds: number): number => Math.round((seconds * RATE) / BLOCK_FRAMES);
const rounded = (value: number): number => Number(value.toPrecision(3));

function costOf(program: Program, batches = 40): { 'ns per frame': number; 'memory, kB': number } {
  const { freeBytes } = sharedHeap();
  return withFeed(program, (feed) => ({
    'ns per frame': rounded(feed.nsPerFrame(batches)),
    'memory, kB': Math.round((freeBytes - sharedHeap().freeBytes) / 1000),
  }));
}

export const effects = (): Rows =>
  plugins.map((plugin) => ({ effect: plugin.name, ...costOf(programOf([typicalEffects(plugin)[0]]), 15) }));

export const engine = (): Rows =>
  Object.entries({
    'No effects': [],
    '20 Gains': gains(20),
    '15-band EQ': [fifteenBands()],
    Headphones: headphoneChain(),
  }).map(([chain, items]) => ({ chain, ...costOf(programOf(items)) }));

/** The best of three runs: the chain's own peaks come back in each, and the system's interruptions do not. */
export const worstBlock = (): Rows =>
  Object.entries({ Headphones: programOf(headphoneChain()), '10 s response': longResponse() }).map(([chain, program]) =>
    withFeed(program, (feed) => {
      feed.play(blocksIn(20));
      const runs = [1, 2, 3].map(() => feed.blockTimesUs(blocksIn(20)));
      const percentAt = (share: number): number =>
        rounded((100 * Math.min(...runs.map((times) => times[Math.ceil(share * times.length) - 1]))) / BLOCK_US);
      return { chain, 'median, %': percentAt(0.5), '99.9th, %': percentAt(0.999), 'worst, %': percentAt(1) };
    }),
  );

/** Times the two by turns, so that a slow spell of the machine falls on both, and takes the median. */
function timesAsLong(longMs: () => number, shortMs: () => number, rounds: number): number {
  const meanOfTen = (): number => Array.from({ length: 10 }, shortMs).reduce((a, b) => a + b) / 10;
  return Float64Array.from({ length: rounds }, () => longMs() / meanOfTen()).sort()[rounds >> 1];
}

export function scaling(): Rows {
  const tenfold = (make: () => Effect[]): number =>
    withFeed(programOf(Array.from({ length: 10 }, make).flat()), (long) =>
      withFeed(programOf(make()), (short) => {
        for (const feed of [long, short]) feed.play(blocksIn(10));
        const [longMs, shortMs] = [long, short].map((feed) => () => feed.playMs(SHORT_BATCH_BLOCKS));
        return timesAsLong(longMs, shortMs, 501);
      }),
    );
  const ofAudio = withFeed(programOf(headphoneChain()), (feed) => {
    const [longMs, shortMs] = [10, 1].map((seconds) => () => feed.playMs(blocksIn(seconds)));
    return timesAsLong(longMs, shortMs, 21);
  });
  return Object.entries({
    '200 Gains against 20': tenfold(() => gains(20)),
    '10 headphone chains against 1': tenfold(headphoneChain),
    '10 s of audio against 1 s': ofAudio,
  }).map(([work, ratio]) => ({ work, 'times as long': rounded(ratio) }));
}

export function resampler(): Rows {
  const random = new Random(1);
  return [48_000, 96_000].map((toRate) => {
    const second = [0, 1].map(() => Float32Array.from({ length: 44_100 }, () => random.next()));
    const converter = new Resampler(44_100, toRate, second.length);
    const ms = bestOf(40, () => {
      const start = performance.now();
      converter.push(second);
      return performance.now() - start;
    });
    return { 'stereo, from 44100 Hz to': toRate, 'times real time': rounded(1000 / ms) };
  });
}
