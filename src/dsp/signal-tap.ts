import type { Arena } from './arena';
import { BLOCK_FRAMES, type Channels } from './limits';
import { copy, multiplyAdd } from './mix';

/** 85 ms at 192 kHz, which outlasts several dropped display frames. */
const CAPACITY = 16_384;

/** The samples that a view has not yet taken. If it falls behind, the oldest are dropped. */
class Backlog {
  private readonly samples: Float32Array;
  /** Views of the first 0, 1, 2… blocks. They are made here because `subarray` allocates, and a loop is slow. */
  private readonly heads: Float32Array[];
  private length = 0;

  constructor(arena: Arena) {
    this.samples = arena.float32(CAPACITY + BLOCK_FRAMES);
    this.heads = Array.from({ length: CAPACITY / BLOCK_FRAMES + 1 }, (_, n) =>
      this.samples.subarray(0, n * BLOCK_FRAMES),
    );
  }

  add(block: Float32Array, frames: number): void {
    if (this.length + frames > CAPACITY) {
      this.samples.copyWithin(0, CAPACITY / 2, this.length);
      this.length -= CAPACITY / 2;
    }
    this.samples.set(block, this.length);
    this.length += frames;
  }

  drain(out: Float32Array, offset: number): number {
    const { samples, length } = this;
    const head = this.heads[Math.floor(length / BLOCK_FRAMES)];
    out.set(head, offset);
    for (let i = head.length; i < length; i++) out[offset + i] = samples[i];
    this.length = 0;
    return offset + length;
  }
}

/** Collects the average of the channels for a view, which analyses it away from the audio thread. */
export class SignalTap {
  private readonly backlog: Backlog;
  private readonly sum: Float32Array;
  private readonly silence: Float32Array;
  private readonly share: Float32Array;

  constructor(arena: Arena, channelCount: number) {
    this.backlog = new Backlog(arena);
    this.sum = arena.block();
    this.silence = arena.block();
    this.share = arena.block().fill(1 / channelCount);
  }

  add(channels: Channels, frames: number): void {
    const { sum } = this;
    copy(sum, this.silence, frames);
    for (let c = 0; c < channels.length; c++) multiplyAdd(sum, channels[c], this.share, frames);
    this.backlog.add(sum, frames);
  }

  /** Writes the samples since the last call, from `out[offset]` on, and returns where they end. */
  drain(out: Float32Array, offset = 0): number {
    return this.backlog.drain(out, offset);
  }
}

/** Collects the first two channels for a view. A single channel counts as both. */
export class StereoTap {
  private readonly left: Backlog;
  private readonly right: Backlog;

  constructor(arena: Arena) {
    this.left = new Backlog(arena);
    this.right = new Backlog(arena);
  }

  add(channels: Channels, frames: number): void {
    this.left.add(channels[0], frames);
    this.right.add(channels[Math.min(1, channels.length - 1)], frames);
  }

  /** Writes the left samples since the last call, then as many right ones, and returns where they end. */
  drain(out: Float32Array): number {
    return this.right.drain(out, this.left.drain(out, 0));
  }
}
