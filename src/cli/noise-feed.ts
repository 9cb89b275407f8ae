import { BLOCK_FRAMES, type Channels, Random } from '@/dsp';
import { MEASUREMENT_CAPACITY } from '@/plugin';

/** An engine, or something around one. */
export interface BlockProcessor {
  readonly channels: Channels;
  process(frames: number): void;
  watch(ids: readonly number[]): void;
  measure(id: number, out: Float32Array): number;
}

const NOISE_BLOCKS = 256;
const NOISE_PEAK = 0.5;
const DISPLAY_HZ = 60;
const WARM_UP_BLOCKS = 6144;
/** The longest partitions and transforms come round this often, and a timing must hold them all. */
const BATCH_BLOCKS = 256;

export const bestOf = (runs: number, time: () => number): number => Math.min(...Array.from({ length: runs }, time));

/** Plays stereo noise through a processor, and reads its measurements as often as a display would. */
export class NoiseFeed {
  private readonly noise: readonly Channels[];
  private readonly measurements = new Float32Array(MEASUREMENT_CAPACITY);
  private readonly blocksPerDisplay: number;
  private block = 0;

  constructor(
    private readonly processor: BlockProcessor,
    private readonly watchedIds: readonly number[],
    sampleRate: number,
  ) {
    const random = new Random(1);
    const newBlock = (): Float32Array => Float32Array.from({ length: BLOCK_FRAMES }, () => NOISE_PEAK * random.next());
    this.noise = Array.from({ length: NOISE_BLOCKS }, () => [newBlock(), newBlock()]);
    this.blocksPerDisplay = Math.max(1, Math.round(sampleRate / DISPLAY_HZ / BLOCK_FRAMES));
    processor.watch(watchedIds);
  }

  play(blocks: number): void {
    for (let i = 0; i < blocks; i++) this.playBlock();
  }

  playMs(blocks: number): number {
    const start = performance.now();
    this.play(blocks);
    return performance.now() - start;
  }

  /** From the best of some batches. */
  nsPerFrame(batches: number): number {
    this.play(WARM_UP_BLOCKS);
    return (1e6 * bestOf(batches, () => this.playMs(BATCH_BLOCKS))) / (BATCH_BLOCKS * BLOCK_FRAMES);
  }

  /** The times of single blocks in microseconds, from the shortest up. */
  blockTimesUs(blocks: number): Float64Array {
    return Float64Array.from({ length: blocks }, () => 1e3 * this.playMs(1)).sort();
  }

  private playBlock(): void {
    const { processor, watchedIds } = this;
    const noise = this.noise[this.block % NOISE_BLOCKS];
    processor.channels[0].set(noise[0]);
    processor.channels[1].set(noise[1]);
    processor.process(BLOCK_FRAMES);
    if (this.block++ % this.blocksPerDisplay > 0) return;
    for (let i = 0; i < watchedIds.length; i++) processor.measure(watchedIds[i], this.measurements);
  }
}
