import type { AudioFormat, Piece } from '../audio-file';

export interface Packet {
  readonly data: Uint8Array;
  /** Where its output starts. */
  readonly frame: number;
}

/** A codec, set up for one stream. */
export interface Codec extends AudioFormat {
  readonly name: string;
  readonly bitsPerSample?: number;
  /** Encoder delay that the codec's own header states. */
  readonly delayFrames?: number;
  /** How far ahead of a frame decoding must start for that frame to be right. */
  readonly preRollFrames: number;
  /** Makes a function that, given the packets in order, tells how many frames each decodes to. */
  frameCounter(): (packet: Uint8Array) => number;
  decode(packets: AsyncIterable<Packet>): AsyncGenerator<Piece>;
}

export interface PacketDecoder {
  /** Gives nothing for a damaged packet. */
  decode(packet: Uint8Array): Float32Array[] | undefined | Promise<Float32Array[] | undefined>;
  free?(): void;
}

/** Files that have passed through a container with millisecond times are off by up to this much. */
export const TIME_SLACK_SECONDS = 0.002;

/** `Codec.decode` for a decoder that answers each packet at once. */
export async function* decodeEach(
  packets: AsyncIterable<Packet>,
  sampleRate: number,
  createDecoder: () => PacketDecoder | Promise<PacketDecoder>,
): AsyncGenerator<Piece> {
  const decoder = await createDecoder();
  let frame = Number.NEGATIVE_INFINITY;
  try {
    for await (const packet of packets) {
      if (Math.abs(packet.frame - frame) > TIME_SLACK_SECONDS * sampleRate) frame = packet.frame;
      const channels = await decoder.decode(packet.data);
      const length = channels?.[0]?.length;
      if (length) yield { frame, channels };
      frame = length ? frame + length : Number.NEGATIVE_INFINITY;
    }
  } finally {
    decoder.free?.();
  }
}

/** For each place in WAV order, the channel of Vorbis and Opus that belongs there. By channel count. */
export const VORBIS_CHANNELS: readonly (readonly number[])[] = [
  [],
  [0],
  [0, 1],
  [0, 2, 1],
  [0, 1, 2, 3],
  [0, 2, 1, 3, 4],
  [0, 2, 1, 5, 3, 4],
  [0, 2, 1, 6, 5, 3, 4],
  [0, 2, 1, 7, 5, 6, 3, 4],
];
