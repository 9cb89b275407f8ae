import type { Arena } from './arena';
import { halfBandTaps, tapVectors } from './half-band-design';
import { BLOCK_FRAMES, type Channels } from './limits';
import { addLevels } from './mix';
import { loadKernels, type Pointer } from './wasm';

interface TruePeakKernels {
  truePeaks(
    peaks: Pointer,
    source: Pointer,
    line: Pointer,
    middles: Pointer,
    gaps: Pointer,
    taps: Pointer,
    frames: number,
  ): void;
}

// kernels/true-peak.ts has the same.
const [MIDDLE_PAIRS, QUARTER_PAIRS] = [15, 3];
const HISTORY_FRAMES = 32;
/** Flat to 20 kHz at 48 kHz. The short filter gives up 0.03 dB there, to be within 0.003 dB where music is loud. */
const TAPS = [...halfBandTaps(20 / 48, MIDDLE_PAIRS), ...halfBandTaps(15 / 96, QUARTER_PAIRS)];

/** Frames by which a detector's peaks lag its input. */
export const TRUE_PEAK_DELAY_FRAMES = MIDDLE_PAIRS + 1;

/**
 * Finds the peaks of the wave between the samples (ITU-R BS.1770, annex 2). It doubles the rate twice, and fits
 * parabolas to the result, since four points alone can miss a crest by half a decibel.
 */
export class TruePeakDetector {
  private readonly kernels = loadKernels<TruePeakKernels>();
  private readonly taps: Float32Array;
  private readonly lines: Float32Array[];
  private readonly middles: Float32Array[];
  private readonly gaps: Float32Array[];

  constructor(arena: Arena, channelCount: number) {
    const linesOf = (history: number): Float32Array[] =>
      Array.from({ length: channelCount }, () => arena.float32(history + BLOCK_FRAMES));
    this.taps = tapVectors(arena, TAPS);
    this.lines = linesOf(HISTORY_FRAMES);
    this.middles = linesOf(4);
    this.gaps = linesOf(4);
  }

  /**
   * Sets `peaks[i]` to the largest size of the wave within one frame of sample `i - TRUE_PEAK_DELAY_FRAMES`, which is
   * never less than that sample's. Both arrays come from an Arena, and may be the same.
   */
  process(channel: number, peaks: Float32Array, samples: Float32Array, frames: number): void {
    const line = this.lines[channel].byteOffset;
    const middles = this.middles[channel].byteOffset;
    const gaps = this.gaps[channel].byteOffset;
    this.kernels.truePeaks(peaks.byteOffset, samples.byteOffset, line, middles, gaps, this.taps.byteOffset, frames);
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
    this.framesToIgnore = HISTORY_FRAMES + 1;
  }
}
