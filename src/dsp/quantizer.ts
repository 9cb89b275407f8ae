// The two halves of a digital converter: steps in level, and steps in time. Every array must come from an Arena.

import type { Arena } from './arena';
import { BLOCK_FRAMES } from './limits';
import { SINC_PHASES, type SincTable } from './sinc-table';
import { loadKernels, type Pointer } from './wasm';

interface QuantizerKernels {
  quantize(samples: Pointer, bits: number, frames: number): void;
  addBitErrors(samples: Pointer, errors: Pointer, amounts: Pointer, bits: number, frames: number): void;
  holdSteps(
    samples: Pointer,
    ages: Pointer,
    state: Pointer,
    table: Pointer,
    taps: number,
    phases: number,
    frames: number,
  ): void;
}

const kernels = loadKernels<QuantizerKernels>;

/** Rounds to the levels of a two's-complement word of up to 24 bits, and clips at its ends. */
export function quantize(samples: Float32Array, bits: number, frames: number): void {
  kernels().quantize(samples.byteOffset, bits, frames);
}

/** `errors` has one value for each bit of the quantized samples, lowest first. Those of the set bits are added. */
export function addBitErrors(samples: Float32Array, errors: Float32Array, amounts: Float32Array, frames: number): void {
  kernels().addBitErrors(samples.byteOffset, errors.byteOffset, amounts.byteOffset, errors.length, frames);
}

const STATE_HEAD = 4;

/**
 * Holds samples that were taken between frames. Each step is band-limited, so it falls at its true time and adds
 * no tones of the frame rate's own. Samples that were taken on a frame are simply repeated.
 */
export class SampleHold {
  readonly latencyFrames: number;
  private readonly taps: number;
  private readonly table: Float32Array;
  private readonly states: readonly Float32Array[];

  constructor(arena: Arena, channelCount: number, { rows, taps }: SincTable) {
    this.taps = taps;
    this.latencyFrames = taps / 2;
    this.table = arena.float32(rows.length);
    for (let row = 0; row < rows.length; row += taps) {
      for (let at = row + taps - 2; at >= row; at--) this.table[at] = this.table[at + 1] + rows[at + 1];
    }
    this.states = Array.from({ length: channelCount }, () => arena.float32(STATE_HEAD + taps + BLOCK_FRAMES));
  }

  /** `ages` has the share of a frame since each sample was taken, or -1 for a sample that is to be ignored. */
  process(channel: number, samples: Float32Array, ages: Float32Array, frames: number): void {
    const { table, taps } = this;
    const state = this.states[channel].byteOffset;
    kernels().holdSteps(samples.byteOffset, ages.byteOffset, state, table.byteOffset, taps, SINC_PHASES, frames);
  }
}
