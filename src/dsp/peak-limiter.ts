import type { Arena } from './arena';
import { FixedDelay } from './fixed-delay';
import type { Channels } from './limits';
import { multiply } from './mix';
import { TRUE_PEAK_DELAY_FRAMES, TruePeakDetector } from './true-peak';
import { loadKernels, type Pointer } from './wasm';

interface LimiterKernels {
  raiseToMagnitude(peaks: Pointer, source: Pointer, frames: number): void;
  gainsForPeaks(peaks: Pointer, ceilings: Pointer, frames: number): number;
  holdLowest(gains: Pointer, ring: Pointer, length: number, state: Pointer, frames: number): void;
  releaseAndSmooth(
    gains: Pointer,
    ring: Pointer,
    length: number,
    state: Pointer,
    releases: Pointer,
    sampleRate: number,
    frames: number,
  ): void;
}

export interface LimiterOptions {
  readonly lookaheadSeconds: number;
  /** Limits the wave between the samples too, at the price of a little more latency. */
  readonly truePeak?: boolean;
}

/** The gain holds from one crest to the next down to 50 Hz, so steady bass is turned down rather than distorted. */
const HOLD_SECONDS = 0.01;
// kernels/limiter.ts has the same layout.
const AVERAGES = 4;
const [RESTING_FRAMES, STATE_SIZE] = [0, 7];

/**
 * A look-ahead limiter with one gain for all channels. The gain that a peak needs is held for at least the look-ahead
 * and then averaged over it, so it is reached smoothly and in time. With nothing to limit, it is an exact delay.
 */
export class PeakLimiter {
  readonly latencyFrames: number;
  /** The gain at each frame of the last block. */
  readonly gains: Float32Array;
  /** Whether the last block may have been turned down. */
  isLimiting = false;
  private readonly kernels = loadKernels<LimiterKernels>();
  private readonly detector: TruePeakDetector | undefined;
  private readonly channelPeaks: Float32Array;
  private readonly delays: readonly FixedDelay[];
  private readonly holdFrames: number;
  private readonly holdRing: Float32Array;
  private readonly holdState: Int32Array;
  private readonly averageFrames: number;
  private readonly averageRing: Float64Array;
  private readonly state: Float64Array;

  constructor(
    arena: Arena,
    channelCount: number,
    private readonly sampleRate: number,
    { lookaheadSeconds, truePeak }: LimiterOptions,
  ) {
    this.detector = truePeak ? new TruePeakDetector(arena, channelCount) : undefined;
    this.channelPeaks = arena.block();
    this.averageFrames = Math.round((lookaheadSeconds * sampleRate) / AVERAGES) + 1;
    const lookaheadFrames = AVERAGES * (this.averageFrames - 1);
    this.latencyFrames = lookaheadFrames + (truePeak ? TRUE_PEAK_DELAY_FRAMES : 0);
    this.holdFrames = Math.max(lookaheadFrames, Math.ceil(HOLD_SECONDS * sampleRate)) + 1;
    this.holdRing = arena.float32(this.holdFrames + 1).fill(1);
    this.holdState = arena.int32(2);
    this.averageRing = arena.float64(AVERAGES * this.averageFrames);
    this.state = arena.float64(STATE_SIZE);
    this.gains = arena.block();
    this.delays = Array.from({ length: channelCount }, () => new FixedDelay(arena, this.latencyFrames));
  }

  /** For each frame, `ceilings` has the highest level allowed, and `releases` the recovery's time constant in seconds. */
  process(channels: Channels, ceilings: Float32Array, releases: Float32Array, frames: number): void {
    const { gains, kernels } = this;
    this.findPeaks(channels, frames);
    const isOver = kernels.gainsForPeaks(gains.byteOffset, ceilings.byteOffset, frames) !== 0;
    if (isOver) this.isLimiting = true;
    else if (this.isLimiting && this.state[RESTING_FRAMES] > 2 * this.holdFrames) this.rest();
    if (this.isLimiting) this.shapeGains(releases, frames);
    for (let c = 0; c < channels.length; c++) {
      this.delays[c].process(channels[c], frames);
      if (this.isLimiting) multiply(channels[c], gains, frames);
    }
  }

  private findPeaks(channels: Channels, frames: number): void {
    const { gains: peaks, detector, channelPeaks } = this;
    peaks.fill(0);
    for (let c = 0; c < channels.length; c++) {
      detector?.process(c, channelPeaks, channels[c], frames);
      this.kernels.raiseToMagnitude(peaks.byteOffset, (detector ? channelPeaks : channels[c]).byteOffset, frames);
    }
  }

  private shapeGains(releases: Float32Array, frames: number): void {
    const { kernels, state } = this;
    const gains = this.gains.byteOffset;
    kernels.holdLowest(gains, this.holdRing.byteOffset, this.holdFrames, this.holdState.byteOffset, frames);
    kernels.releaseAndSmooth(
      gains,
      this.averageRing.byteOffset,
      this.averageFrames,
      state.byteOffset,
      releases.byteOffset,
      this.sampleRate,
      frames,
    );
  }

  /** Clears what rounding has left in the running sums. */
  private rest(): void {
    this.isLimiting = false;
    this.state.fill(0);
    this.averageRing.fill(0);
  }
}
