import type { Piece } from '../audio-file';
import { BitReader } from './bit-reader';
import type { Codec, Packet } from './codec';

export interface DecodedAac {
  readonly sampleRate: number;
  /** In WAV order. */
  readonly channels: Float32Array[];
}

/** We ship no AAC decoder, and borrow one from the surroundings. `config` is the AudioSpecificConfig. */
export type AacDecoder = (config: Uint8Array, packets: AsyncIterable<Uint8Array>) => AsyncGenerator<DecodedAac>;

export const AAC_RATES = [
  96_000, 88_200, 64_000, 48_000, 44_100, 32_000, 24_000, 22_050, 16_000, 12_000, 11_025, 8000, 7350,
];
const PRE_ROLL_PACKETS = 8;
const QUEUED_PACKETS = 32;

export async function aacCodec(
  config: Uint8Array,
  firstPackets: readonly Uint8Array[],
  decoder: AacDecoder = decodeInBrowser,
): Promise<Codec> {
  // HE-AAC may double the rate and the channels without saying so in its header.
  const probe: DecodedAac[] = [];
  for await (const decoded of decoder(config, each(firstPackets))) probe.push(decoded);
  if (probe.length === 0) throw new Error('It is damaged: its AAC audio cannot be decoded.');
  const { sampleRate } = probe[0];
  const channelCount = probe[0].channels.length;
  const packetFrames = (1024 * sampleRate) / readConfig(config).sampleRate;

  async function* decode(packets: AsyncIterable<Packet>): AsyncGenerator<Piece> {
    let frame: number | undefined;
    async function* contents(): AsyncGenerator<Uint8Array> {
      for await (const packet of packets) {
        frame ??= packet.frame;
        yield packet.data;
      }
    }
    for await (const { channels } of decoder(config, contents())) {
      if (frame === undefined) return;
      if (channels.length === channelCount) yield { frame, channels };
      frame += channels[0].length;
    }
  }

  const preRollFrames = PRE_ROLL_PACKETS * packetFrames;
  return { name: 'AAC', sampleRate, channelCount, preRollFrames, frameCounter: () => () => packetFrames, decode };
}

async function* each<Item>(items: readonly Item[]): AsyncGenerator<Item> {
  yield* items;
}

function readConfig(config: Uint8Array): { objectType: number; sampleRate: number; numberOfChannels: number } {
  const bits = new BitReader(config);
  const shortType = bits.unsigned(5);
  const objectType = shortType === 31 ? 32 + bits.unsigned(6) : shortType;
  const sampleRate = AAC_RATES[bits.unsigned(4)] ?? bits.unsigned(24);
  return { objectType, sampleRate, numberOfChannels: [2, 1, 2, 3, 4, 5, 6][bits.unsigned(4)] ?? 8 };
}

async function* decodeInBrowser(config: Uint8Array, packets: AsyncIterable<Uint8Array>): AsyncGenerator<DecodedAac> {
  const { objectType, ...format } = readConfig(config);
  const settings = { ...format, codec: `mp4a.40.${objectType}`, description: config };
  if (typeof AudioDecoder === 'undefined' || !(await AudioDecoder.isConfigSupported(settings)).supported) {
    throw new Error('It is AAC, which this browser cannot decode. Try another browser, or convert it to FLAC.');
  }
  const ready: DecodedAac[] = [];
  let wake = (): void => {};
  const start = (): AudioDecoder => {
    const decoder = new AudioDecoder({ output: (data) => ready.push(toPlanar(data)), error: () => wake() });
    decoder.ondequeue = () => wake();
    decoder.configure(settings);
    return decoder;
  };
  let decoder = start();
  try {
    for await (const data of packets) {
      // A damaged packet closes the decoder for good.
      if (decoder.state === 'closed') decoder = start();
      decoder.decode(new EncodedAudioChunk({ type: 'key', timestamp: 0, data }));
      if (decoder.decodeQueueSize > QUEUED_PACKETS) await new Promise<void>((resolve) => (wake = resolve));
      yield* ready.splice(0);
    }
    await decoder.flush().catch(() => {});
    yield* ready;
  } finally {
    if (decoder.state !== 'closed') decoder.close();
  }
}

function toPlanar(data: AudioData): DecodedAac {
  const { sampleRate, numberOfChannels, numberOfFrames } = data;
  const channels = Array.from({ length: numberOfChannels }, () => new Float32Array(numberOfFrames));
  for (const [planeIndex, channel] of channels.entries()) data.copyTo(channel, { planeIndex, format: 'f32-planar' });
  data.close();
  return { sampleRate, channels };
}
