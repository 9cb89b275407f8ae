import type { Arena } from './arena';
import { kaiser } from './kaiser';
import { BLOCK_FRAMES, type Channels } from './limits';
import { addLevels } from './mix';
import { loadKernels, type Pointer } from './wasm';

interface TruePeakKernels {
  truePeaks(peaks: Pointer, source: Pointer, line: Pointer, gaps: Pointer, taps: Pointer, frames: number): void;
}

const TAP_PAIRS = 16;
const KAISER_BETA = 9;
const LANES = 4;

/** Frames by which a detector's peaks lag its input. */
export const TRUE_PEAK_DELAY_FRAMES = TAP_PAIRS;

/** The share that a sample has in the wave `distance` frames away. */
function windowedSinc(distance: number): number {
  const window = kaiser(distance / TAP_PAIRS, KAISER_BETA);
  return (window * Math.sin(Math.PI * distance)) / (Math.PI * distance);
}

/** For each pair of taps, three vectors: the middle of the gap, then the even and odd parts of its quarters. */
function makeTaps(arena: Arena): Float32Array {
  const taps = arena.float32(3 * LANES * TAP_PAIRS);
  for (let pair = 0; pair < TAP_PAIRS; pair++) {
    const near = windowedSinc(pair + 0.25);
    const far = windowedSinc(pair + 0.75);
    for (const [i, tap] of [windowedSinc(pair + 0.5), (near + far) / 2, (near - far) / 2].entries()) {
      taps.fill(tap, LANES * (3 * pair + i), LANES * (3 * pair + i + 1));
    }
  }
  return taps;
}

/**
 * Finds the peaks of the wave between the samples (ITU-R BS.1770, annex 2). It oversamples four times with a 32-tap
 * windowed sinc, and fits parabolas to the result, since four points alone can miss a crest by half a decibel.
 */
export class TruePeakDetector {
  private readonly kernels = loadKernels<TruePeakKernels>();
  private readonly taps: Float32Array;
  private readonly lines: Float32Array[];
  private readonly gaps: Float32Array[];

  constructor(arena: Arena, channelCount: number) {
    this.taps = makeTaps(arena);
    this.lines = Array.from({ length: channelCount }, () => arena.float32(2 * TAP_PAIRS + BLOCK_FRAMES));
    this.gaps = Array.from({ length: channelCount }, () => arena.float32(1 + BLOCK_FRAMES));
  }

  /**
   * Sets `peaks[i]` to the largest size of the wave within one frame of sample `i - TRUE_PEAK_DELAY_FRAMES`, which is
   * never less than that sample's. Both arrays come from an Arena, and may be the same.
   */
  process(channel: number, peaks: Float32Array, samples: Float32Array, frames: number): void {
    const line = this.lines[channel].byteOffset;
    const gaps = this.gaps[channel].byteOffset;
    this.kernels.truePeaks(peaks.byteOffset, samples.byteOffset, line, gaps, this.taps.byteOffset, frames);
  }

  /** Forgets the samples so far, as if silence had come before. */
  reset(): void {
    for (let c = 0; c < this.lines.length; c++) {
      this.lines[c].fill(0);
      this.gaps[c].fill(0);
    }
  }
}

/** Keeps the highest true peak of each channel. At the end of a file, add `TRUE_PEAK_DELAY_FRAMES` of silence. */
export class TruePeakMeter {
  /** As factors of full scale. Zero them to start a new reading. */
  readonly peaks: Float64Array;
  private readonly detector: TruePeakDetector;
  private readonly block: Float32Array;
  private readonly totals: Float64Array;
  private framesToIgnore = 0;

  constructor(arena: Arena, channelCount: number) {
    this.peaks = new Float64Array(channelCount);
    this.detector = new TruePeakDetector(arena, channelCount);
    this.block = arena.block();
    this.totals = arena.float64(2);
  }

  /** The highest of all channels. */
  get peak(): number {
    let peak = 0;
    for (let c = 0; c < this.peaks.length; c++) peak = Math.max(peak, this.peaks[c]);
    return peak;
  }

  /** Takes up to a block, in arrays from an Arena. */
  add(channels: Channels, frames: number): void {
    const { block, peaks, totals } = this;
    for (let c = 0; c < channels.length; c++) {
      this.detector.process(c, block, channels[c], frames);
      totals[0] = peaks[c];
      addLevels(totals, this.framesToIgnore > 0 ? channels[c] : block, frames);
      peaks[c] = totals[0];
    }
    this.framesToIgnore = Math.max(0, this.framesToIgnore - frames);
  }

  /**
   * Says that the next samples do not follow on from the last. The step between them would ring like an overshoot, so
   * only the samples themselves count until it has left the filter.
   */
  interrupt(): void {
    this.framesToIgnore = 2 * TAP_PAIRS + 1;
  }
}
