import type { Arena } from './arena';
import type { Ramp } from './ramp';
import { loadKernels, type Pointer } from './wasm';

interface DynamicGainKernels {
  followLevel(samples: Pointer, state: Pointer, frames: number): void;
  wantedChange(
    levels: Pointer,
    thresholds: Pointer,
    knees: Pointer,
    strengths: Pointer,
    ranges: Pointer,
    frames: number,
  ): void;
  easeChange(changesDb: Pointer, factors: Pointer, state: Pointer, frames: number): number;
}

export interface DynamicGainSettings {
  /** In dBFS. */
  readonly threshold: Ramp;
  readonly knee: Ramp;
  /** Decibels of change for each decibel over the threshold. */
  readonly strength: Ramp;
  /** The largest change in dB. Its sign decides between a cut and a boost. */
  readonly range: Ramp;
  /** Time constants, in seconds. */
  readonly attack: Ramp;
  readonly release: Ramp;
}

/** The level rises at least this many times faster than it falls, so that it stays near the peaks at any attack time. */
export const PEAK_RATIO = 10;

// Each stage's state is its value, then the shares of the gap that one frame closes when it grows and when it shrinks.
const [LEVEL, CHANGE] = [0, 3];
const [GROWTH, DECAY] = [1, 2];

/**
 * A gain in dB that a signal's level drives, as a ramp for a filter to follow. A peak follower gives the release, and the
 * attack comes after the curve, so that the attack time does not alter the level that is read.
 */
export class DynamicGain implements Ramp {
  readonly samples: Float32Array;
  /** The same as factors. */
  readonly factors: Float32Array;
  value = 0;
  target = 0;
  moving = false;
  private readonly kernels = loadKernels<DynamicGainKernels>();
  private readonly state: Float64Array;

  constructor(
    arena: Arena,
    private readonly sampleRate: number,
    private readonly settings: DynamicGainSettings,
  ) {
    this.samples = arena.block();
    this.factors = arena.block().fill(1);
    this.state = arena.float64(6);
    this.updateRates();
  }

  /** The trigger's envelope at the end of the block, as a factor. */
  get level(): number {
    return this.state[LEVEL];
  }

  holds(value: number): boolean {
    return !this.moving && this.value === value;
  }

  follow(trigger: Float32Array, frames: number): void {
    const { kernels, samples, state } = this;
    const { threshold, knee, strength, range, attack, release } = this.settings;
    if (attack.moving || release.moving) this.updateRates();
    const work = samples.byteOffset;
    samples.set(trigger);
    kernels.followLevel(work, state.byteOffset + 8 * LEVEL, frames);
    kernels.wantedChange(
      work,
      threshold.samples.byteOffset,
      knee.samples.byteOffset,
      strength.samples.byteOffset,
      range.samples.byteOffset,
      frames,
    );
    const isActive = kernels.easeChange(work, this.factors.byteOffset, state.byteOffset + 8 * CHANGE, frames) !== 0;
    this.moving = isActive || this.value !== 0;
    this.value = samples[frames - 1];
    this.target = this.value;
  }

  private updateRates(): void {
    const { state, sampleRate } = this;
    const attackFrames = this.settings.attack.value * sampleRate;
    const releaseFrames = this.settings.release.value * sampleRate;
    const quick = -Math.expm1(-1 / Math.min(attackFrames, releaseFrames / PEAK_RATIO));
    state[LEVEL + GROWTH] = quick;
    state[LEVEL + DECAY] = -Math.expm1(-1 / releaseFrames);
    state[CHANGE + GROWTH] = -Math.expm1(-1 / attackFrames);
    state[CHANGE + DECAY] = quick;
  }
}
