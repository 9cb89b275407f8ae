import { type Codec, decodeEach } from './codec';
import { FrameDecoder, readFrameHeader, readStreamInfo } from './flac-frame';

/** FLAC inside another container. */
export function flacCodec(streamInfo: Uint8Array): Codec {
  const info = readStreamInfo(streamInfo);
  const { sampleRate, channelCount, bitsPerSample } = info;
  const decoder = new FrameDecoder(info);
  return {
    name: 'FLAC',
    sampleRate,
    channelCount,
    bitsPerSample,
    preRollFrames: 0,
    frameCounter: () => (packet) => readFrameHeader(packet, info)?.frames ?? 0,
    decode: (packets) => decodeEach(packets, sampleRate, () => ({ decode: (data) => decoder.decode(data)?.channels })),
  };
}
