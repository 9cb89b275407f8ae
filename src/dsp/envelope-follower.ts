import type { Arena } from './arena';
import type { Channels } from './limits';
import { copy, crossfade } from './mix';
import type { Ramp } from './ramp';
import { loadKernels, type Pointer } from './wasm';

interface FollowerKernels {
  followPair(
    leftLevels: Pointer,
    rightLevels: Pointer,
    left: Pointer,
    right: Pointer,
    state: Pointer,
    rates: Pointer,
    frames: number,
  ): void;
  raiseTo(target: Pointer, source: Pointer, frames: number): void;
}

/**
 * A follower's own output has a corner at every crest of the signal, which a gain stage would turn into harmonics.
 * This share of the attack time goes to a second stage that rounds those corners.
 */
const SMOOTHING_SHARE = 0.1;
/** That stage also lags, which lets the start of a note through; so it is never slower than this. */
const LONGEST_SMOOTHING_SECONDS = 0.0005;
const STATE_SIZE = 4;

/** Follows the peak level of each channel. Times are time constants in seconds: 63 % of a step. */
export class EnvelopeFollower {
  /** The envelope of each channel over the last block. */
  readonly levels: Channels;
  private readonly kernels = loadKernels<FollowerKernels>();
  private readonly state: Float64Array;
  private readonly rates: Float64Array;
  private readonly loudest: Float32Array;

  constructor(
    arena: Arena,
    channelCount: number,
    private readonly sampleRate: number,
    private readonly attack: Ramp,
    private readonly release: Ramp,
  ) {
    this.levels = arena.blocks(channelCount);
    this.state = arena.float64(STATE_SIZE * Math.ceil(channelCount / 2));
    this.rates = arena.float64(3);
    this.loudest = arena.block();
    this.updateRates();
  }

  process(channels: Channels, frames: number): void {
    const { levels, state, rates } = this;
    if (this.attack.moving || this.release.moving) this.updateRates();
    for (let left = 0; left < levels.length; left += 2) {
      const right = Math.min(left + 1, levels.length - 1);
      this.kernels.followPair(
        levels[left].byteOffset,
        levels[right].byteOffset,
        channels[left].byteOffset,
        channels[right].byteOffset,
        state.byteOffset + 8 * STATE_SIZE * (left >> 1),
        rates.byteOffset,
        frames,
      );
    }
  }

  /** Moves every channel's level towards that of the loudest: not at all at 0, and all the way at 1. */
  link(amount: Ramp, frames: number): void {
    const { levels, loudest } = this;
    if (levels.length === 1 || amount.holds(0)) return;
    copy(loudest, levels[0], frames);
    for (let c = 1; c < levels.length; c++) this.kernels.raiseTo(loudest.byteOffset, levels[c].byteOffset, frames);
    for (let c = 0; c < levels.length; c++) {
      if (amount.holds(1)) copy(levels[c], loudest, frames);
      else crossfade(levels[c], loudest, amount.samples, frames);
    }
  }

  private updateRates(): void {
    const smoothing = Math.min(SMOOTHING_SHARE * this.attack.value, LONGEST_SMOOTHING_SECONDS);
    this.rates[0] = -Math.expm1(-1 / ((this.attack.value - smoothing) * this.sampleRate));
    this.rates[1] = -Math.expm1(-1 / (this.release.value * this.sampleRate));
    this.rates[2] = -Math.expm1(-1 / (smoothing * this.sampleRate));
  }
}
