import type { Channels } from '@/dsp/limits';
import type { AudioFormat } from '../audio-file';
import type { Bytes } from '../bytes';

export type SampleFormat = 's16' | 's24' | 'f32';

export interface EncoderSettings extends AudioFormat {
  /** Exactly as many as will be encoded. */
  readonly frames: number;
  readonly sampleFormat: SampleFormat;
}

export interface Encoder {
  /** The start of the file. It is written again after `finish`, and may then differ in all but its length. */
  header(): Bytes;
  encode(channels: Channels): Bytes;
  finish(): Bytes;
}

/** Takes a file's bytes in order, and then its header once more, at position 0. */
export interface ByteSink {
  write(bytes: Bytes, position: number): Promise<void>;
}
