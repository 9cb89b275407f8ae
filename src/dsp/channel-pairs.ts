import type { Arena } from './arena';
import { BLOCK_FRAMES, type Channels } from './limits';
import { loadKernels, type Pointer } from './wasm';

interface PairKernels {
  pairUp(pairs: Pointer, left: Pointer, right: Pointer, frames: number): void;
  splitPairs(pairs: Pointer, left: Pointer, right: Pointer, frames: number): void;
}

/** Holds two channels side by side in double precision, which is how recursive kernels use both vector lanes. */
export class ChannelPairs {
  /** How many pairs cover the channels. An odd last channel is paired with itself. */
  readonly count: number;
  readonly pointer: Pointer;
  private readonly kernels = loadKernels<PairKernels>();
  private readonly spare: Float32Array;

  constructor(arena: Arena, channelCount: number) {
    this.count = Math.ceil(channelCount / 2);
    this.pointer = arena.float64(2 * BLOCK_FRAMES).byteOffset;
    this.spare = arena.block();
  }

  load(channels: Channels, pair: number, frames: number): void {
    const right = channels[Math.min(2 * pair + 1, channels.length - 1)];
    this.kernels.pairUp(this.pointer, channels[2 * pair].byteOffset, right.byteOffset, frames);
  }

  store(channels: Channels, pair: number, frames: number): void {
    const right = 2 * pair + 1 < channels.length ? channels[2 * pair + 1] : this.spare;
    this.kernels.splitPairs(this.pointer, channels[2 * pair].byteOffset, right.byteOffset, frames);
  }
}
