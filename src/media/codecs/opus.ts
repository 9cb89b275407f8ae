import { OpusDecoder } from 'opus-decoder';
import { dbToGain } from '@/dsp/decibels';
import { viewOf } from '../bytes';
import { type Codec, decodeEach, type PacketDecoder, VORBIS_CHANNELS } from './codec';

const SAMPLE_RATE = 48_000;
/** RFC 7845 asks for 80 ms, which still leaves an error that can be measured. */
const PRE_ROLL_FRAMES = 24_000;
/** The size of the decoder's input buffer. */
const MAX_BYTES_PER_CHANNEL = 3840;
const SURROUND_FAMILY = 1;

/** `head` is the identification header of RFC 7845. */
export function opusCodec(head: Uint8Array): Codec {
  const view = viewOf(head);
  const channelCount = head[9];
  const gain = dbToGain(view.getInt16(16, true) / 256);
  const family = view.getUint8(18);
  const table = [...head.subarray(21, 21 + channelCount)];
  if (family === 0 ? channelCount > 2 : table.length < channelCount) throw new RangeError('No channel mapping.');

  async function createDecoder(): Promise<PacketDecoder> {
    const channelMappingTable = family === SURROUND_FAMILY ? VORBIS_CHANNELS[channelCount].map((c) => table[c]) : table;
    const streams = family > 0 && { streamCount: head[19], coupledStreamCount: head[20], channelMappingTable };
    const decoder = new OpusDecoder({ channels: channelCount, ...streams });
    await decoder.ready;
    function decode(packet: Uint8Array): Float32Array[] | undefined {
      if (packet.length > MAX_BYTES_PER_CHANNEL * channelCount || packet.length === 0) return undefined;
      const { channelData } = decoder.decodeFrame(packet);
      if (gain !== 1) for (const channel of channelData) for (let i = 0; i < channel.length; i++) channel[i] *= gain;
      return channelData;
    }
    return { decode, free: () => decoder.free() };
  }

  return {
    name: 'Opus',
    sampleRate: SAMPLE_RATE,
    channelCount,
    delayFrames: view.getUint16(10, true),
    preRollFrames: PRE_ROLL_FRAMES,
    frameCounter: () => packetFrames,
    decode: (packets) => decodeEach(packets, SAMPLE_RATE, createDecoder),
  };
}

/** From the table of contents: RFC 6716, section 3.1. */
function packetFrames(packet: Uint8Array): number {
  if (packet.length === 0) return 0;
  const config = packet[0] >> 3;
  const lengths = config < 12 ? [480, 960, 1920, 2880] : config < 16 ? [480, 960, 480, 960] : [120, 240, 480, 960];
  return lengths[config & 3] * [1, 2, 2, packet[1] & 63][packet[0] & 3];
}
