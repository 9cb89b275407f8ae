import type { Score } from './score';

export interface AudioFormat {
  readonly sampleRate: number;
  readonly channelCount: number;
}

export interface AudioInfo extends AudioFormat {
  /** Such as "FLAC" or "Ogg Vorbis". */
  readonly formatName: string;
  /** Only lossless formats have it. */
  readonly bitsPerSample?: number;
  /** The exact length, without the encoder's delay and padding. */
  readonly frames: number;
  /** A MIDI file has these messages, and silence for its audio. */
  readonly score?: Score;
}

export interface AudioFile extends AudioInfo {
  /** What is wrong with the file, one sentence each. Damage in the middle is added when reading comes to it. */
  readonly warnings: readonly string[];
  /**
   * Every frame from `fromFrame` to the end, planar, in WAV channel order. The arrays are the caller's to keep or
   * transfer. Reads are independent of each other; end one early with `return`, as `break` does.
   */
  read(fromFrame: number): AsyncGenerator<Float32Array[]>;
  /** Ends the reads that are still going on. */
  close(): void;
}

/** Decoded audio and where it belongs. Encoder delay lies before frame 0. */
export interface Piece {
  readonly frame: number;
  readonly channels: Float32Array[];
}

/** What the reader of a container provides. `toAudioFile` makes it exact. */
export interface Track extends AudioInfo {
  readonly warnings: readonly string[];
  /** Pieces in order. They may start early and end late, and they leave out what is damaged. */
  decode(fromFrame: number): AsyncGenerator<Piece>;
}

export const CUT_SHORT = 'The file is cut short, so its end is missing.';
export const PARTS_SKIPPED = 'The file is damaged. The parts that cannot be read are skipped.';
export const NOT_AUDIO = 'It is not audio in a known format (WAV, AIFF, FLAC, MP3, AAC, ALAC, Vorbis, Opus or MIDI).';
