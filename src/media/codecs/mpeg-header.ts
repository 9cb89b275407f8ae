import type { AudioFormat } from '../audio-file';

export interface MpegHeader extends AudioFormat {
  readonly layer: number;
  readonly bytes: number;
  readonly frames: number;
  /** Where a Xing or Info tag would start: after the header and the side information. */
  readonly tagOffset: number;
}

/** A decoder's filter bank delays the audio by this much, on top of the encoder's delay. */
export const MP3_DECODER_DELAY = 529;
const SAMPLE_RATES = [44_100, 48_000, 32_000];
/** By the version code: MPEG 2.5, none, 2 and 1. */
const RATE_DIVISORS = [4, 0, 2, 1];
const LAYER_2_KBPS = [0, 32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384];
const LAYER_3_KBPS = [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320];
const LOW_RATE_KBPS = [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160];

/** The header of a Layer II or III frame, if one starts at `at`. */
export function readMpegHeader(bytes: Uint8Array, at = 0): MpegHeader | undefined {
  if (at + 4 > bytes.length || bytes[at] !== 0xff || bytes[at + 1] < 0xe0) return undefined;
  const divisor = RATE_DIVISORS[(bytes[at + 1] >> 3) & 3];
  const layer = 4 - ((bytes[at + 1] >> 1) & 3);
  const kbps = (divisor > 1 ? LOW_RATE_KBPS : layer === 2 ? LAYER_2_KBPS : LAYER_3_KBPS)[bytes[at + 2] >> 4];
  const sampleRate = SAMPLE_RATES[(bytes[at + 2] >> 2) & 3] / divisor;
  if (!kbps || !Number.isFinite(sampleRate) || (layer !== 2 && layer !== 3)) return undefined;
  const channelCount = bytes[at + 3] >> 6 === 3 ? 1 : 2;
  const frames = layer === 3 && divisor > 1 ? 576 : 1152;
  const padding = (bytes[at + 2] >> 1) & 1;
  const tagOffset = 4 + (divisor > 1 ? [9, 17] : [17, 32])[channelCount - 1];
  const length = Math.floor((125 * frames * kbps) / sampleRate) + padding;
  return { layer, sampleRate, channelCount, frames, tagOffset, bytes: length };
}

/** The header of a Layer III frame with no padding and no checksum. */
export function mp3Header({ sampleRate, channelCount }: AudioFormat, kbps: number): Uint8Array {
  const version = RATE_DIVISORS.findIndex((divisor) => SAMPLE_RATES.includes(divisor * sampleRate));
  const rateCode = SAMPLE_RATES.indexOf(RATE_DIVISORS[version] * sampleRate);
  const kbpsCode = (RATE_DIVISORS[version] > 1 ? LOW_RATE_KBPS : LAYER_3_KBPS).indexOf(kbps);
  return Uint8Array.of(0xff, 0xe3 | (version << 3), (kbpsCode << 4) | (rateCode << 2), channelCount > 1 ? 0x44 : 0xc4);
}
