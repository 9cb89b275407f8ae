import { BLOCK_FRAMES } from '@/dsp';
import { printWarnings } from './errors';
import { loadChain, startEngine } from './load-chain';
import { bestOf, NoiseFeed } from './noise-feed';

export interface BenchOptions {
  readonly chain: string;
  readonly rate: number;
  readonly json?: boolean;
}

const TIMED_BATCHES = 60;
const WORST_BLOCK_RUNS = 5;
const BLOCKS_PER_RUN = 1024;

export async function bench({ chain, rate, json }: BenchOptions): Promise<void> {
  const loaded = await loadChain(chain);
  printWarnings(loaded.warnings);
  const format = { sampleRate: rate, channelCount: 2 };
  const { engine, slotIds } = startEngine(loaded, format, (warning) => printWarnings([warning]));
  const feed = new NoiseFeed(engine, slotIds, rate);
  const nsPerFrame = feed.nsPerFrame(TIMED_BATCHES);
  // The chain's own peaks come back in every run; an interruption by the system does not.
  const worstBlockUs = bestOf(WORST_BLOCK_RUNS, () => feed.blockTimesUs(BLOCKS_PER_RUN)[BLOCKS_PER_RUN - 1]);
  if (json) {
    console.log(JSON.stringify({ nsPerFrame, worstBlockUs }));
    return;
  }
  console.log(`${nsPerFrame.toFixed(1)} ns per frame, ${((nsPerFrame * rate) / 1e7).toFixed(2)} % of one core`);
  console.log(`Worst block: ${worstBlockUs.toFixed(0)} µs of ${((1e6 * BLOCK_FRAMES) / rate).toFixed(0)} µs`);
}
