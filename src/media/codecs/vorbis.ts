import type { OggVorbisDecoder } from '@wasm-audio-decoders/ogg-vorbis';
import { viewOf } from '../bytes';
import { type Codec, decodeEach, type PacketDecoder, VORBIS_CHANNELS } from './codec';

type Pages = Parameters<OggVorbisDecoder['decodeOggPages']>[0];

/** The size of the decoder's input buffer. */
const MAX_PACKET_BYTES = 2 ** 17;
/** A block flag, two 16-bit types that are always zero, and an 8-bit mapping number. */
const MODE_BITS = 41;

export function vorbisCodec(identification: Uint8Array, setup: Uint8Array | undefined): Codec {
  const view = viewOf(identification);
  const channelCount = identification[11];
  const sampleRate = view.getUint32(12, true);
  const blockSizes = [2 ** (view.getUint8(28) & 15), 2 ** (view.getUint8(28) >> 4)];
  const modeSizes = blockFlagsOf(setup ?? new Uint8Array()).map((flag) => blockSizes[flag]);
  const modeMask = 2 ** Math.ceil(Math.log2(modeSizes.length)) - 1;

  function frameCounter(): (packet: Uint8Array) => number {
    let previous = 0;
    return (packet) => {
      const size = modeSizes[(packet[0] >> 1) & modeMask];
      if (packet.length === 0 || packet[0] & 1 || !size) return 0;
      // A packet completes the overlap with the block before it, so the first gives nothing.
      const frames = previous > 0 ? (previous + size) / 4 : 0;
      previous = size;
      return frames;
    };
  }

  async function createDecoder(): Promise<PacketDecoder> {
    // It includes codec-parser, which is under the LGPL, so it stays in a file of its own.
    const { OggVorbisDecoder } = await import('@wasm-audio-decoders/ogg-vorbis');
    const decoder = new OggVorbisDecoder();
    await decoder.ready;
    // The library takes packets only as parsed Ogg pages, of which it reads these fields.
    const decodePage = (data: Uint8Array, packets: Uint8Array[]) => {
      const codecFrames = packets.map((packet) => ({ data: packet, header: { vorbisSetup: setup } }));
      return decoder.decodeOggPages([{ data, codecFrames }] as unknown as Pages);
    };
    await decodePage(identification, []);
    async function decode(packet: Uint8Array): Promise<Float32Array[] | undefined> {
      if (packet.length > MAX_PACKET_BYTES) return undefined;
      const { channelData } = await decodePage(new Uint8Array(), [packet]);
      return VORBIS_CHANNELS[channelCount].map((c) => channelData[c]);
    }
    return { decode, free: () => decoder.free() };
  }

  return {
    name: 'Vorbis',
    sampleRate,
    channelCount,
    preRollFrames: 2 * blockSizes[1],
    frameCounter,
    decode: (packets) => decodeEach(packets, sampleRate, createDecoder),
  };
}

/** Whether each mode has long blocks. The modes end the setup header, so reading backwards spares the codebooks. */
function blockFlagsOf(setup: Uint8Array): number[] {
  const bitsAt = (start: number, count: number): number => {
    let value = 0;
    for (let at = start + count - 1; at >= start; at--) value = 2 * value + ((setup[at >> 3] >> (at & 7)) & 1);
    return value;
  };
  let framingBit = 8 * setup.length - 1;
  while (framingBit > 0 && bitsAt(framingBit, 1) === 0) framingBit--;

  const flags: number[] = [];
  let count = 0;
  for (let at = framingBit - MODE_BITS; at > 0 && bitsAt(at + 1, 32) === 0; at -= MODE_BITS) {
    flags.unshift(bitsAt(at, 1));
    if (bitsAt(at - 6, 6) + 1 === flags.length) count = flags.length;
  }
  if (count === 0) throw new RangeError('No modes.');
  return flags.slice(-count);
}
