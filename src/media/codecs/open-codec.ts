import type { AacDecoder } from './aac';
import type { Codec } from './codec';

export interface DecodeOptions {
  /** Takes the place of the browser's AAC decoder. */
  readonly aacDecoder?: AacDecoder;
}

export type CodecId = 'aac' | 'alac' | 'flac' | 'mp3' | 'opus' | 'vorbis';

export interface CodecSetup {
  readonly id: CodecId;
  /** The codec's own headers: three for Vorbis, none for MP3 and one for the others. */
  readonly headers: readonly Uint8Array[];
}

/** MP3 and AAC show their format only in the audio itself. This many packets are enough. */
export const PROBE_PACKETS = 6;

export async function openCodec(
  { id, headers }: CodecSetup,
  firstPackets: readonly Uint8Array[],
  options: DecodeOptions,
): Promise<Codec> {
  if (firstPackets.length === 0) throw new Error('It is cut short or empty: it holds no audio.');
  switch (id) {
    case 'aac':
      return (await import('./aac')).aacCodec(headers[0], firstPackets, options.aacDecoder);
    case 'alac':
      return (await import('./alac')).alacCodec(headers[0]);
    case 'flac':
      return (await import('./flac')).flacCodec(headers[0]);
    case 'mp3':
      return (await import('./mp3')).mp3Codec(firstPackets[0]);
    case 'opus':
      return (await import('./opus')).opusCodec(headers[0]);
    case 'vorbis':
      return (await import('./vorbis')).vorbisCodec(headers[0], headers[2]);
  }
}
