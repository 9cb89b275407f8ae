import type { Arena } from './arena';
import { BLOCK_FRAMES, type Channels } from './limits';
import { multiplyAdd } from './mix';

/** 85 ms at 192 kHz, which outlasts several dropped display frames. */
const CAPACITY = 16_384;

/** Collects the average of the channels for a view, which analyses it away from the audio thread. */
export class SignalTap {
  private readonly collected: Float32Array;
  private readonly sum: Float32Array;
  private readonly share: Float32Array;
  private length = 0;

  constructor(arena: Arena, channelCount: number) {
    this.collected = arena.float32(CAPACITY + BLOCK_FRAMES);
    this.sum = arena.block();
    this.share = arena.block().fill(1 / channelCount);
  }

  add(channels: Channels, frames: number): void {
    const { sum, collected } = this;
    if (this.length + frames > CAPACITY) {
      collected.copyWithin(0, CAPACITY / 2, this.length);
      this.length -= CAPACITY / 2;
    }
    sum.fill(0);
    for (let c = 0; c < channels.length; c++) multiplyAdd(sum, channels[c], this.share, frames);
    collected.set(sum, this.length);
    this.length += frames;
  }

  /** Writes the samples since the last call, from `out[offset]` on, and returns where they end. */
  drain(out: Float32Array, offset = 0): number {
    const { collected, length } = this;
    for (let i = 0; i < length; i++) out[offset + i] = collected[i];
    this.length = 0;
    return offset + length;
  }
}
