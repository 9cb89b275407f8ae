import type { Piece, Track } from '../audio-file';
import { BufferedReader, type ByteSource } from '../bytes';
import type { Codec, Packet } from '../codecs/codec';
import { PROBE_PACKETS } from '../codecs/open-codec';
import { firstOf } from './bisect';

/** Where each packet lies in the file and in time. Time is counted in the container's own ticks. */
export class PacketTable {
  duration = 0;
  private readonly offsets: number[] = [];
  private readonly sizes: number[] = [];
  private readonly times: number[] = [];

  constructor(private readonly file: ByteSource) {}

  get count(): number {
    return this.times.length;
  }

  add(offset: number, size: number, duration: number): void {
    this.offsets.push(offset);
    this.sizes.push(size);
    this.times.push(this.duration);
    this.duration += duration;
  }

  /** What `openCodec` wants to see. */
  async firstPackets(): Promise<Uint8Array[]> {
    return (await firstOf(this.packets(0, 1, 0), PROBE_PACKETS)).map(({ data }) => data);
  }

  /** The part of the packets' audio that starts `delay` frames in and is `frames` long. */
  toTrack(codec: Codec, { delay, frames, warnings, framesPerTick = 1 }: Trim): Track {
    const { name, sampleRate, channelCount, bitsPerSample, preRollFrames } = codec;
    const decode = (fromFrame: number): AsyncGenerator<Piece> => {
      const time = (fromFrame + delay - preRollFrames) / framesPerTick;
      const first = this.times.findLastIndex((start) => start <= time);
      return codec.decode(this.packets(Math.max(0, first), framesPerTick, delay));
    };
    return { formatName: name, sampleRate, channelCount, bitsPerSample, frames, warnings, decode };
  }

  private async *packets(first: number, framesPerTick: number, delay: number): AsyncGenerator<Packet> {
    const reader = new BufferedReader(this.file);
    for (let i = first; i < this.count; i++) {
      const data = await reader.read(this.offsets[i], this.sizes[i]);
      yield { data, frame: Math.round(this.times[i] * framesPerTick) - delay };
    }
  }
}

interface Trim {
  readonly delay: number;
  readonly frames: number;
  readonly warnings: readonly string[];
  readonly framesPerTick?: number;
}
