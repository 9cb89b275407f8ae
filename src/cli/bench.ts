import { BLOCK_FRAMES, Random } from '@/dsp';
import { MEASUREMENT_CAPACITY } from '@/plugin';
import { printWarnings } from './errors';
import { loadChain, startEngine } from './load-chain';

export interface BenchOptions {
  readonly chain: string;
  readonly rate: number;
  readonly json?: boolean;
}

const BATCH_BLOCKS = 256;
const WARM_UP_BATCHES = 12;
const TIMED_BATCHES = 60;
const WORST_BLOCK_RUNS = 5;
const NOISE_PEAK = 0.5;
const DISPLAY_HZ = 60;

export async function bench({ chain, rate, json }: BenchOptions): Promise<void> {
  const loaded = await loadChain(chain);
  printWarnings(loaded.warnings);
  const format = { sampleRate: rate, channelCount: 2 };
  const { engine, slotIds } = startEngine(loaded, format, (warning) => printWarnings([warning]));
  engine.watch(slotIds);

  const random = new Random(1);
  const noiseBlock = (): Float32Array => Float32Array.from({ length: BLOCK_FRAMES }, () => NOISE_PEAK * random.next());
  const noise = Array.from({ length: BATCH_BLOCKS }, () => [noiseBlock(), noiseBlock()]);
  const measurements = new Float32Array(MEASUREMENT_CAPACITY);
  const blocksPerDisplay = Math.max(1, Math.round(rate / DISPLAY_HZ / BLOCK_FRAMES));
  const [left, right] = engine.channels;

  function runBlock(block: number): void {
    left.set(noise[block][0]);
    right.set(noise[block][1]);
    engine.process(BLOCK_FRAMES);
    if (block % blocksPerDisplay > 0) return;
    for (let i = 0; i < slotIds.length; i++) engine.measure(slotIds[i], measurements);
  }

  function batchMs(): number {
    const start = performance.now();
    for (let block = 0; block < BATCH_BLOCKS; block++) runBlock(block);
    return performance.now() - start;
  }

  function worstBlockMs(): number {
    let worst = 0;
    for (let block = 0; block < 4 * BATCH_BLOCKS; block++) {
      const start = performance.now();
      runBlock(block % BATCH_BLOCKS);
      worst = Math.max(worst, performance.now() - start);
    }
    return worst;
  }

  bestOf(WARM_UP_BATCHES, batchMs);
  const nsPerFrame = (1e6 * bestOf(TIMED_BATCHES, batchMs)) / (BATCH_BLOCKS * BLOCK_FRAMES);
  // The chain's own peaks come back in every run; an interruption by the system does not.
  const worstBlockUs = 1e3 * bestOf(WORST_BLOCK_RUNS, worstBlockMs);
  if (json) {
    console.log(JSON.stringify({ nsPerFrame, worstBlockUs }));
    return;
  }
  console.log(`${nsPerFrame.toFixed(1)} ns per frame, ${((nsPerFrame * rate) / 1e7).toFixed(2)} % of one core`);
  console.log(`Worst block: ${worstBlockUs.toFixed(0)} µs of ${((1e6 * BLOCK_FRAMES) / rate).toFixed(0)} µs`);
}

const bestOf = (runs: number, time: () => number): number => Math.min(...Array.from({ length: runs }, time));
