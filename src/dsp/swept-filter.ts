import type { Arena } from './arena';
import { BLOCK_FRAMES, type Channels } from './limits';
import { loadKernels, type Pointer } from './wasm';

interface SweepKernels {
  multiplyByOctaves(target: Pointer, values: Pointer, octaves: Pointer, frames: number): void;
  warpFrequencies(target: Pointer, hertz: Pointer, sampleRate: number, frames: number): void;
  sweepPair(
    left: Pointer,
    right: Pointer,
    warped: Pointer,
    qs: Pointer,
    state: Pointer,
    output: number,
    frames: number,
  ): void;
  latticeAngles(warped: Pointer, frames: number): void;
  allPassPair(
    left: Pointer,
    right: Pointer,
    controls: Pointer,
    feedbacks: Pointer,
    state: Pointer,
    chains: number,
    stages: number,
    loop: Pointer,
    loopFrames: number,
    position: number,
    frames: number,
  ): void;
}

const kernels = loadKernels<SweepKernels>;
const BLOCK_BYTES = 4 * BLOCK_FRAMES;

/** Writes each value times two to the power of its partner in `octaves`. */
export function raiseByOctaves(
  target: Float32Array,
  values: Float32Array,
  octaves: Float32Array,
  frames: number,
): void {
  kernels().multiplyByOctaves(target.byteOffset, values.byteOffset, octaves.byteOffset, frames);
}

/** The frequency as these filters see it. They go no higher than 0.45 of the sample rate. */
export const warped = (hz: number, sampleRate: number): number => Math.tan(Math.PI * Math.min(hz / sampleRate, 0.45));

const OUTPUTS = ['lowPass', 'bandPass', 'highPass'] as const;

export type SweptType = (typeof OUTPUTS)[number];

/**
 * A second-order filter whose frequency and Q may change with every frame. Each type has a gain of Q at its frequency.
 * Even channels follow side 0 and odd ones side 1.
 */
export class SweptFilter {
  private readonly tuning: Pointer;
  private readonly state: Float64Array;
  private readonly spare: Float32Array;
  private readonly output: number;

  constructor(
    arena: Arena,
    channelCount: number,
    private readonly sampleRate: number,
    type: SweptType,
  ) {
    this.tuning = arena.float32(2 * BLOCK_FRAMES).byteOffset;
    this.state = arena.float64(4 * Math.ceil(channelCount / 2));
    this.spare = arena.block();
    this.output = OUTPUTS.indexOf(type);
  }

  /** Holds until the side is tuned again. */
  tune(side: number, hertz: Float32Array, frames: number): void {
    kernels().warpFrequencies(this.tuning + side * BLOCK_BYTES, hertz.byteOffset, this.sampleRate, frames);
  }

  process(channels: Channels, qs: Float32Array, frames: number): void {
    for (let left = 0; left < channels.length; left += 2) {
      kernels().sweepPair(
        channels[left].byteOffset,
        (left + 1 < channels.length ? channels[left + 1] : this.spare).byteOffset,
        this.tuning,
        qs.byteOffset,
        this.state.byteOffset + 16 * left,
        this.output,
        frames,
      );
    }
  }
}

/** The frames that feedback takes to return: about 21 µs at any rate, since the resonances depend on it. */
export const loopFramesAt = (sampleRate: number): number => Math.max(1, Math.round(sampleRate / 48_000));

/**
 * Chains of equal first-order all-passes, side by side in one feedback loop. They are normalized lattices, which
 * neither gain nor lose energy however fast they are swept, so the loop is stable while its feedback is below 1.
 */
export class SweptAllPass {
  /** For each chain and side, its share of the output at every frame. A single chain needs none. */
  readonly weights: readonly Channels[];
  private readonly controls: Pointer;
  private readonly states: readonly Float64Array[];
  private readonly loops: readonly Float64Array[];
  private readonly spare: Float32Array;
  private readonly loopFrames: number;
  private position = 0;

  /** `stages` is even. */
  constructor(
    arena: Arena,
    channelCount: number,
    private readonly sampleRate: number,
    chains: number,
    private readonly stages: number,
  ) {
    const controls = arena.float32(6 * chains * BLOCK_FRAMES);
    const block = (index: number): Float32Array => controls.subarray(index * BLOCK_FRAMES, (index + 1) * BLOCK_FRAMES);
    this.controls = controls.byteOffset;
    this.weights = Array.from({ length: chains }, (_, chain) => [block(6 * chain + 4), block(6 * chain + 5)]);
    this.states = Array.from({ length: Math.ceil(channelCount / 2) }, () => arena.float64(2 * chains * stages));
    this.loops = this.states.map(() => arena.float64(16));
    this.spare = arena.block();
    this.loopFrames = Math.min(8, loopFramesAt(sampleRate));
  }

  /** Sets where each stage of a chain turns the phase by 90°. Call it for every block. */
  tune(chain: number, side: number, hertz: Float32Array, frames: number): void {
    const target = this.controls + (6 * chain + side) * BLOCK_BYTES;
    kernels().warpFrequencies(target, hertz.byteOffset, this.sampleRate, frames);
    kernels().latticeAngles(target, frames);
  }

  process(channels: Channels, feedbacks: Float32Array, frames: number): void {
    for (let pair = 0; pair < this.states.length; pair++) {
      kernels().allPassPair(
        channels[2 * pair].byteOffset,
        (2 * pair + 1 < channels.length ? channels[2 * pair + 1] : this.spare).byteOffset,
        this.controls,
        feedbacks.byteOffset,
        this.states[pair].byteOffset,
        this.weights.length,
        this.stages,
        this.loops[pair].byteOffset,
        this.loopFrames,
        this.position,
        frames,
      );
    }
    this.position = (this.position + frames) & 7;
  }
}
