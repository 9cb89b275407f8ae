import type { Channels } from '@/dsp/limits';
import type { AudioFormat } from '../audio-file';
import type { Bytes } from '../bytes';
import type { SampleFormat } from './formats';
import type { OutputTags } from './tag-writers';

export interface EncoderSettings extends AudioFormat {
  /** Exactly as many as will be encoded. */
  readonly frames: number;
  readonly sampleFormat: SampleFormat;
  readonly tags: OutputTags;
}

export interface Encoder {
  /** The start of the file. It is asked for again after `finish`, and may then differ in all but its length. */
  header(): Bytes;
  encode(channels: Channels): Bytes;
  finish(): Bytes;
  free?(): void;
}

export function interleave(channels: Channels): Float32Array<ArrayBuffer> {
  const samples = new Float32Array(channels.length * channels[0].length);
  for (let c = 0; c < channels.length; c++) spread(samples, channels[c], c, channels.length);
  return samples;
}

function spread(target: Float32Array, source: Float32Array, first: number, stride: number): void {
  for (let i = 0, at = first, { length } = source; i < length; i++, at += stride) target[at] = source[i];
}

/** Cuts a stream into blocks of one length. */
export class Blocker {
  private readonly block: Float32Array[];
  private filled = 0;

  constructor(channelCount: number, blockFrames: number) {
    this.block = Array.from({ length: channelCount }, () => new Float32Array(blockFrames));
  }

  /** What has not filled a block yet. */
  get rest(): Channels {
    return this.block.map((channel) => channel.subarray(0, this.filled));
  }

  /** Hands each block that is complete to `use`, which must not keep it, and gives the results. */
  push<Result>(channels: Channels, use: (block: Channels) => Result): Result[] {
    const { block } = this;
    const results: Result[] = [];
    for (let at = 0; at < channels[0].length; ) {
      const count = Math.min(block[0].length - this.filled, channels[0].length - at);
      for (let c = 0; c < block.length; c++) block[c].set(channels[c].subarray(at, at + count), this.filled);
      at += count;
      this.filled = (this.filled + count) % block[0].length;
      if (this.filled === 0) results.push(use(block));
    }
    return results;
  }
}
