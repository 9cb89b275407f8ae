import type { Arena } from './arena';

/** A number as a processor sees it during one block. */
export interface Ramp {
  /** The value at the end of the block, for what is read once per block. */
  readonly value: number;
  /** The value at every frame. It is always valid, costs nothing while constant, and can be given to a kernel. */
  readonly samples: Float32Array;
  /** Where the value is heading. Work that is derived from it need be done only when it changes. */
  readonly target: number;
  /** Whether anything differs from the end of the block before. */
  readonly moving: boolean;
  /** Whether the whole block is at exactly this value. */
  holds(value: number): boolean;
}

/** Three equal poles cover 99 % of a step in this many time constants. */
const TIME_CONSTANTS_PER_RAMP = 8.4;
/** After this many ramp times less than 1e-8 of the step is left, and the value snaps to its target. */
const RAMPS_TO_SETTLE = 3;

/**
 * Glides to a target through three one-pole filters in series. The path is S-shaped, never overshoots, and stays
 * smooth when the target moves in mid-glide, as it does throughout a drag.
 */
export class Glide implements Ramp {
  readonly samples: Float32Array;
  // A field that starts as undefined boxes every fraction that it is given later.
  value = 0;
  target = 0;
  moving = false;
  /** The target and the three poles, in logarithms if the glide is even in octaves. */
  private readonly state = new Float64Array(4);
  private readonly rate: number;
  private readonly settleFrames: number;
  private framesLeft = 0;

  constructor(
    arena: Arena,
    value: number,
    rampFrames: number,
    private readonly inOctaves = false,
  ) {
    this.samples = arena.block().fill(value);
    this.value = value;
    this.target = value;
    this.state.fill(inOctaves ? Math.log(value) : value);
    this.rate = -Math.expm1(-TIME_CONSTANTS_PER_RAMP / rampFrames);
    this.settleFrames = Math.max(1, Math.ceil(RAMPS_TO_SETTLE * rampFrames));
  }

  holds(value: number): boolean {
    return !this.moving && this.value === value;
  }

  aim(target: number): void {
    if (target === this.target) return;
    this.target = target;
    this.state[0] = this.inOctaves ? Math.log(target) : target;
    this.framesLeft = this.settleFrames;
  }

  /** Prepares the next block. Returns false once there is nothing left to do until the next `aim`. */
  advance(frames: number): boolean {
    const { state, samples, rate, inOctaves } = this;
    if (this.framesLeft === 0) {
      if (this.moving) samples.fill(this.target);
      this.moving = false;
      return false;
    }

    const glidingFrames = Math.min(frames, this.framesLeft);
    for (let i = 0; i < glidingFrames; i++) {
      state[1] += rate * (state[0] - state[1]);
      state[2] += rate * (state[1] - state[2]);
      state[3] += rate * (state[2] - state[3]);
      samples[i] = inOctaves ? Math.exp(state[3]) : state[3];
    }
    this.framesLeft -= glidingFrames;
    this.moving = true;
    if (this.framesLeft > 0) {
      this.value = inOctaves ? Math.exp(state[3]) : state[3];
    } else {
      state.fill(state[0]);
      samples.fill(this.target, glidingFrames);
      this.value = this.target;
    }
    return true;
  }
}
