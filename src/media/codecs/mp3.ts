import type { Piece } from '../audio-file';
import type { Codec, Packet } from './codec';
import { readMpegHeader } from './mpeg-header';

/** A frame's data may start up to 511 bytes before it, which is many frames at a low bit rate. */
const PRE_ROLL_PACKETS = 32;

export function mp3Codec(firstPacket: Uint8Array): Codec {
  const header = readMpegHeader(firstPacket);
  if (!header) throw new RangeError('Not an MPEG frame.');
  const { sampleRate, channelCount, frames, layer } = header;

  async function* decode(packets: AsyncIterable<Packet>): AsyncGenerator<Piece> {
    // mpg123 is under the LGPL, so it stays in a file of its own.
    const { MPEGDecoder } = await import('mpg123-decoder');
    const decoder = new MPEGDecoder({ enableGapless: false });
    await decoder.ready;
    try {
      for await (const { data, frame } of packets) {
        if (readMpegHeader(data)?.bytes !== data.length) continue;
        // The decoder holds its first frame back until it has seen the second, so its output is placed by the end.
        const { channelData, samplesDecoded } = decoder.decodeFrame(data);
        if (samplesDecoded === 0) continue;
        yield { frame: frame + frames - samplesDecoded, channels: channelData.slice(0, channelCount) };
      }
    } finally {
      decoder.free();
    }
  }

  const preRollFrames = PRE_ROLL_PACKETS * frames;
  return { name: `MP${layer}`, sampleRate, channelCount, preRollFrames, frameCounter: () => () => frames, decode };
}
