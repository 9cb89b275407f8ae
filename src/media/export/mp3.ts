import { type Bytes, bigEndian, joinBytes } from '../bytes';
import { type MpegHeader, mp3Header, readMpegHeader } from '../codecs/mpeg-header';
import type { Encoder, EncoderSettings } from './encoder';
import { id3Tag } from './tag-writers';

type SampleRate = 8000 | 11_025 | 12_000 | 16_000 | 22_050 | 24_000 | 32_000 | 44_100 | 48_000;

const ENCODER_DELAY = 576;
const HAS_ALL_FIELDS = 0xf;
const CONSTANT_BIT_RATE = 1;

/** Writes MP3 at the highest constant bit rate that the sample rate allows. */
export async function createEncoder(settings: EncoderSettings): Promise<Encoder> {
  const lame = await (await import('./lame')).createLame();
  const sampleRate = settings.sampleRate as SampleRate;
  const bitrate = sampleRate >= 32_000 ? 320 : sampleRate >= 16_000 ? 160 : 64;
  lame.configure({ channels: settings.channelCount > 1 ? 2 : 1, sampleRate, outputSampleRate: sampleRate, bitrate });

  const tag = id3Tag(settings.tags);
  let audioBytes = 0;
  const take = (bytes: Uint8Array): Bytes => {
    audioBytes += bytes.length;
    return bytes.slice();
  };
  return {
    header: () => joinBytes([tag, infoFrame(settings, bitrate, audioBytes)]),
    encode: (channels) => take(lame.encode(channels)),
    finish: () => take(lame.finalize()),
  };
}

/** A silent first frame that tells players the delay and padding, without which albums have gaps. */
function infoFrame(settings: EncoderSettings, kbps: number, audioBytes: number): Bytes {
  const header = mp3Header(settings, kbps);
  const { bytes, frames, tagOffset } = readMpegHeader(header) as MpegHeader;
  const packets = Math.round((audioBytes * settings.sampleRate) / (125 * kbps * frames));
  const padding = Math.max(0, packets * frames - ENCODER_DELAY - settings.frames);
  const totalBytes = bigEndian(bytes + audioBytes, 4);
  const seekTable = Uint8Array.from({ length: 100 }, (_, percent) => 2.56 * percent);
  const fields = joinBytes([
    ...[header, new Uint8Array(tagOffset - header.length)],
    ...['Info', bigEndian(HAS_ALL_FIELDS, 4), bigEndian(packets, 4), totalBytes, seekTable, new Uint8Array(4)],
    ...['LAME3.100', Uint8Array.of(CONSTANT_BIT_RATE), new Uint8Array(10), Uint8Array.of(Math.min(255, kbps))],
    ...[bigEndian((ENCODER_DELAY << 12) | padding, 3), new Uint8Array(4), totalBytes, new Uint8Array(2)],
  ]);
  return joinBytes([fields, bigEndian(lameCrc(fields), 2), new Uint8Array(bytes - fields.length - 2)]);
}

function lameCrc(bytes: Uint8Array): number {
  let crc = 0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? (crc >> 1) ^ 0xa001 : crc >> 1;
  }
  return crc;
}
