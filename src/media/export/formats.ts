// What can be exported. The page may import this: it loads no codec.

import type { AudioFormat } from '../audio-file';

export type FileType = 'wav' | 'flac' | 'mp3' | 'opus';
export type SampleFormat = 's16' | 's24' | 'f32';

export interface FileTypeInfo {
  readonly name: string;
  readonly mediaType: string;
  /** The first is the default. Lossy types have none. */
  readonly sampleFormats: readonly SampleFormat[];
  /** In rising order, if not every rate is possible. */
  readonly sampleRates?: readonly number[];
  readonly maxChannels: number;
}

/** By the extension of the file's name. */
export const FILE_TYPES: Readonly<Record<FileType, FileTypeInfo>> = {
  wav: { name: 'WAV', mediaType: 'audio/wav', sampleFormats: ['f32', 's24', 's16'], maxChannels: 8 },
  flac: { name: 'FLAC', mediaType: 'audio/flac', sampleFormats: ['s24', 's16'], maxChannels: 8 },
  mp3: {
    name: 'MP3',
    mediaType: 'audio/mpeg',
    sampleFormats: [],
    sampleRates: [8000, 11_025, 12_000, 16_000, 22_050, 24_000, 32_000, 44_100, 48_000],
    maxChannels: 2,
  },
  opus: { name: 'Opus', mediaType: 'audio/ogg', sampleFormats: [], sampleRates: [48_000], maxChannels: 2 },
};

export const SAMPLE_BITS: Readonly<Record<SampleFormat, number>> = { s16: 16, s24: 24, f32: 32 };

export interface OutputChoice {
  readonly fileType: FileType;
  readonly sampleFormat?: SampleFormat;
  /** Without it, the source's rate, or the nearest above it that the file type allows. */
  readonly sampleRate?: number;
}

export function checkChoice({ fileType, sampleFormat, sampleRate }: OutputChoice): void {
  const { name, sampleFormats, sampleRates } = FILE_TYPES[fileType];
  if (sampleFormat && !sampleFormats.includes(sampleFormat)) {
    const allowed = sampleFormats.length > 0 ? `Choose ${sampleFormats.join(' or ')}.` : 'It has no sample format.';
    throw new Error(`${name} cannot hold ${sampleFormat} samples. ${allowed}`);
  }
  if (sampleRate && sampleRates && !sampleRates.includes(sampleRate)) {
    throw new Error(`${name} cannot hold ${sampleRate} Hz, only ${sampleRates.join(', ')} Hz.`);
  }
}

export function outputFormat(source: AudioFormat, choice: OutputChoice): AudioFormat & { sampleFormat: SampleFormat } {
  checkChoice(choice);
  const { sampleFormats, sampleRates = [source.sampleRate], maxChannels } = FILE_TYPES[choice.fileType];
  return {
    sampleRate: choice.sampleRate ?? sampleRates.find((rate) => rate >= source.sampleRate) ?? Math.max(...sampleRates),
    channelCount: Math.min(source.channelCount, maxChannels),
    sampleFormat: choice.sampleFormat ?? sampleFormats.at(0) ?? 'f32',
  };
}
