import type { Arena } from './arena';
import { FixedDelay } from './fixed-delay';
import type { Channels } from './limits';
import { multiply } from './mix';
import { loadKernels, type Pointer } from './wasm';

interface LimiterKernels {
  raiseToMagnitude(peaks: Pointer, source: Pointer, frames: number): void;
  gainsForPeaks(peaks: Pointer, ceilings: Pointer, frames: number): number;
  holdLowest(gains: Pointer, ring: Pointer, length: number, state: Pointer, frames: number): void;
  releaseAndSmooth(gains: Pointer, ring: Pointer, length: number, state: Pointer, frames: number): void;
}

/** Finds peaks that the samples do not show, at the price of a delay. */
export interface PeakDetector {
  readonly latencyFrames: number;
  /** Writes the highest level of any channel around each frame. */
  process(peaks: Float32Array, channels: Channels, frames: number): void;
}

export interface LimiterOptions {
  readonly lookaheadSeconds: number;
  /** Without one, the samples themselves are the peaks. */
  readonly detector?: PeakDetector;
}

/** The gain holds from one crest to the next down to 50 Hz, so steady bass is turned down rather than distorted. */
const HOLD_SECONDS = 0.01;
// kernels/limiter.ts has the same layout.
const AVERAGES = 4;
const [KEPT, RESTING_FRAMES, STATE_SIZE] = [0, 1, 8];

/**
 * A look-ahead limiter with one gain for all channels. The gain that a peak needs is held for at least the look-ahead
 * and then averaged over it, so it is reached smoothly and in time. With nothing to limit, it is an exact delay.
 */
export class PeakLimiter {
  readonly latencyFrames: number;
  /** The time constant of the recovery. It may be changed between blocks. */
  releaseSeconds = 0.1;
  /** The gain at each frame of the last block. */
  readonly gains: Float32Array;
  /** Whether the last block may have been turned down. */
  isLimiting = false;
  private readonly kernels = loadKernels<LimiterKernels>();
  private readonly detector: PeakDetector | undefined;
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
    { lookaheadSeconds, detector }: LimiterOptions,
  ) {
    this.detector = detector;
    this.averageFrames = Math.round((lookaheadSeconds * sampleRate) / AVERAGES) + 1;
    const lookaheadFrames = AVERAGES * (this.averageFrames - 1);
    this.latencyFrames = lookaheadFrames + (detector?.latencyFrames ?? 0);
    this.holdFrames = Math.max(lookaheadFrames, Math.ceil(HOLD_SECONDS * sampleRate)) + 1;
    this.holdRing = arena.float32(this.holdFrames + 1).fill(1);
    this.holdState = arena.int32(2);
    this.averageRing = arena.float64(AVERAGES * this.averageFrames);
    this.state = arena.float64(STATE_SIZE);
    this.gains = arena.block();
    this.delays = Array.from({ length: channelCount }, () => new FixedDelay(arena, this.latencyFrames));
  }

  /** `ceilings` has the highest level allowed at each frame, as a factor. */
  process(channels: Channels, ceilings: Float32Array, frames: number): void {
    const { gains, kernels } = this;
    this.findPeaks(channels, frames);
    const isOver = kernels.gainsForPeaks(gains.byteOffset, ceilings.byteOffset, frames) !== 0;
    if (isOver) this.isLimiting = true;
    else if (this.isLimiting && this.state[RESTING_FRAMES] > 2 * this.holdFrames) this.rest();
    if (this.isLimiting) this.shapeGains(frames);
    for (let c = 0; c < channels.length; c++) {
      this.delays[c].process(channels[c], frames);
      if (this.isLimiting) multiply(channels[c], gains, frames);
    }
  }

  private findPeaks(channels: Channels, frames: number): void {
    const { gains: peaks, detector } = this;
    if (detector) {
      detector.process(peaks, channels, frames);
      return;
    }
    peaks.fill(0);
    for (let c = 0; c < channels.length; c++)
      this.kernels.raiseToMagnitude(peaks.byteOffset, channels[c].byteOffset, frames);
  }

  private shapeGains(frames: number): void {
    const { kernels, state } = this;
    const gains = this.gains.byteOffset;
    state[KEPT] = Math.exp(-1 / (this.releaseSeconds * this.sampleRate));
    kernels.holdLowest(gains, this.holdRing.byteOffset, this.holdFrames, this.holdState.byteOffset, frames);
    kernels.releaseAndSmooth(gains, this.averageRing.byteOffset, this.averageFrames, state.byteOffset, frames);
  }

  /** Clears what rounding has left in the running sums. */
  private rest(): void {
    this.isLimiting = false;
    this.state.fill(0);
    this.averageRing.fill(0);
  }
}
