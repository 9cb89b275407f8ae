import type { Arena } from './arena';
import type { LFO_SHAPES } from './lfo-shapes';
import { BLOCK_FRAMES } from './limits';
import type { Ramp } from './ramp';
import { loadKernels, type Pointer } from './wasm';

interface LfoKernels {
  advancePhases(phases: Pointer, state: Pointer, rates: Pointer, isMoving: number, frames: number): void;
  shiftPhases(target: Pointer, phases: Pointer, angles: Pointer, times: number, frames: number): void;
  shapePhases(target: Pointer, phases: Pointer, wave: number, seed: number, frames: number): void;
}

/**
 * Each swings from -1 to 1 with no jump in value, slope or curvature; an edge takes a tenth of a turn. The periodic
 * ones start from 0 and, except for `rampDown`, rise. `random` glides to a new value in each turn, and `steps` hops there.
 */
export type LfoShape = keyof typeof LFO_SHAPES;

/** `position` is the phase itself: it runs from 0 to 1 and jumps back. */
export type LfoWave = LfoShape | 'cosine' | 'position';

const WAVES: readonly LfoWave[] = [
  'sine',
  'triangle',
  'square',
  'rampUp',
  'rampDown',
  'random',
  'steps',
  'cosine',
  'position',
];

/** Hertz at every frame: a ramp, or a block of the caller's own. Below zero the oscillator runs backwards. */
export type LfoRate = Pick<Ramp, 'samples' | 'moving'>;

export interface LfoOptions {
  /** Where it starts, in turns. */
  readonly start?: number;
  /** A factor on the rate. */
  readonly speed?: number;
  /** Chooses the values of the random shapes. Any number will do, such as one from `host.random`. */
  readonly seed?: number;
}

const TURN = 2 ** 40;

/**
 * An oscillator for control signals and carriers. For every block call `advance`, and then `fill` as often as needed.
 * The values do not depend on the block size, and the random ones not on the sample rate either.
 */
export class Lfo {
  private readonly kernels = loadKernels<LfoKernels>();
  private readonly state: Pointer;
  private readonly phases: Int32Array;
  private readonly seed: number;

  constructor(
    arena: Arena,
    sampleRate: number,
    private readonly rate: LfoRate,
    { start = 0, speed = 1, seed = 0 }: LfoOptions = {},
  ) {
    const { buffer, byteOffset } = arena.float64(2);
    const state = new DataView(buffer, byteOffset);
    state.setBigInt64(0, BigInt(Math.round(start * TURN)), true);
    state.setFloat64(8, (speed * TURN) / sampleRate, true);
    this.state = byteOffset;
    this.phases = arena.int32(2 * BLOCK_FRAMES);
    // 30 bits, since a larger integer in a field may be boxed.
    this.seed = Math.imul(seed ^ (seed * 2 ** 30), 0x9e3779b1) >> 2;
  }

  /** The phase at the start of the last block, from 0 to 1, for a view. */
  get position(): number {
    return (this.phases[0] >>> 0) / 2 ** 32;
  }

  advance(frames: number): void {
    const { phases, state, rate } = this;
    const isMoving = rate.moving ? 1 : 0;
    this.kernels.advancePhases(phases.byteOffset, state, rate.samples.byteOffset, isMoving, frames);
  }

  /**
   * Writes the block's wave, ahead by `times` the angles in `lead`: radians at every frame, within two turns. The
   * random shapes take no lead; for them, each whole number `times` is a sequence of its own.
   */
  fill(target: Float32Array, wave: LfoWave, frames: number, lead?: Float32Array, times = lead ? 1 : 0): void {
    let phases = this.phases.byteOffset;
    if (lead && times !== 0 && wave !== 'random' && wave !== 'steps') {
      this.kernels.shiftPhases(target.byteOffset, phases, lead.byteOffset, times, frames);
      phases = target.byteOffset;
    }
    this.kernels.shapePhases(target.byteOffset, phases, WAVES.indexOf(wave), this.seed ^ times, frames);
  }
}
