import type { Arena } from './arena';
import { BLOCK_FRAMES, type Channels } from './limits';
import { SINC_PHASES, type SincTable } from './sinc-table';
import { loadKernels, type Pointer } from './wasm';

interface DelayKernels {
  copy(target: Pointer, source: Pointer, frames: number): void;
  writeRing(ring: Pointer, length: number, mirrored: number, position: number, source: Pointer, frames: number): void;
  weighTaps(target: Pointer, source: Pointer, weights: Pointer, taps: number, frames: number): void;
  dampPair(first: Pointer, second: Pointer, rates: Pointer, state: Pointer, frames: number): void;
  readRingMoving(
    target: Pointer,
    ring: Pointer,
    length: number,
    first: number,
    delays: Pointer,
    shortest: number,
    longest: number,
    table: Pointer,
    taps: number,
    phases: number,
    frames: number,
  ): void;
}

const kernels = loadKernels<DelayKernels>;

/** Kernels write whole vectors, so up to three samples too many. */
const SLACK = 4;
/** A time in milliseconds that means a whole number of frames misses it by rounding. */
const WHOLE_FRAME_TOLERANCE = 1e-6;

/** A delay that stays put, with its weights worked out once. It can be used on several lines. */
export class DelayTap {
  /** Set this, then call `place`. It is a field because a fractional argument may be boxed, which allocates. */
  frames = 0;
  wholeFrames = 0;
  isWhole = true;
  readonly weights: Float32Array;

  constructor(
    arena: Arena,
    private readonly table: SincTable,
  ) {
    this.weights = arena.float32(table.taps);
  }

  place(): void {
    const { rows, taps } = this.table;
    this.wholeFrames = Math.floor(this.frames + WHOLE_FRAME_TOLERANCE);
    const fraction = this.frames - this.wholeFrames;
    this.isWhole = fraction < WHOLE_FRAME_TOLERANCE;
    if (this.isWhole) return;
    const phase = Math.floor(fraction * SINC_PHASES);
    const share = fraction * SINC_PHASES - phase;
    for (let k = 0, at = phase * taps; k < taps; k++, at++) {
      this.weights[k] = rows[at] + share * (rows[at + taps] - rows[at]);
    }
  }
}

/**
 * The recent past of one channel. Every read gives the last `frames` samples that were written, as they were some time
 * earlier. So to read before writing, as a feedback loop does, ask for a delay that is `frames` shorter.
 * Every array must come from an Arena.
 */
export class DelayLine {
  private readonly ring: Pointer;
  private readonly length: number;
  private readonly mirrored: number;
  private readonly longestDelay: number;
  private position = 0;

  /** Without a table, the line can be read at whole frames only. */
  constructor(
    arena: Arena,
    longestDelay: number,
    private readonly table?: SincTable,
  ) {
    this.longestDelay = Math.ceil(longestDelay);
    this.mirrored = BLOCK_FRAMES + (table?.taps ?? 0) + SLACK;
    this.length = Math.max(this.longestDelay, BLOCK_FRAMES) + this.mirrored;
    this.ring = arena.float32(this.length + this.mirrored + BLOCK_FRAMES + SLACK).byteOffset;
  }

  write(source: Float32Array, frames: number): void {
    kernels().writeRing(this.ring, this.length, this.mirrored, this.position, source.byteOffset, frames);
    this.position = (this.position + frames) % this.length;
  }

  /** `delay` is a whole number of frames, from 0. */
  read(target: Float32Array, delay: number, frames: number): void {
    kernels().copy(target.byteOffset, this.ring + 4 * this.indexBack(delay + frames), frames);
  }

  /** A tap between two frames must be at least the table's `shortestDelay` back. */
  readTap(target: Float32Array, { isWhole, wholeFrames, weights }: DelayTap, frames: number): void {
    if (isWhole) {
      this.read(target, wholeFrames, frames);
    } else {
      const source = this.ring + 4 * this.indexBack(wholeFrames + frames + (weights.length >> 1));
      kernels().weighTaps(target.byteOffset, source, weights.byteOffset, weights.length, frames);
    }
  }

  /** `delays` has a delay in frames for every frame. Each is kept between the shortest and the longest possible. */
  readMoving(target: Float32Array, delays: Float32Array, frames: number): void {
    const { table } = this;
    if (!table) throw new Error('A delay line needs a sinc table to be read between frames.');
    kernels().readRingMoving(
      target.byteOffset,
      this.ring,
      this.length,
      this.indexBack(frames + (table.taps >> 1)),
      delays.byteOffset,
      table.shortestDelay,
      this.longestDelay,
      table.rows.byteOffset,
      table.taps,
      SINC_PHASES,
      frames,
    );
  }

  private indexBack(frames: number): number {
    const index = this.position - frames;
    return index < 0 ? index + this.length : index;
  }
}

/**
 * Dulls two delayed paths with a one-pole low pass. `rates` holds 1 - exp(-2π hz / sampleRate) for every frame, and
 * `state` the two last outputs.
 */
export function dampPair(pair: Channels, rates: Float32Array, state: Float64Array, frames: number): void {
  kernels().dampPair(pair[0].byteOffset, pair[1].byteOffset, rates.byteOffset, state.byteOffset, frames);
}
