import type { IAudioMetadata } from 'music-metadata';
import type { ByteSource } from './bytes';
import { tagsOnlyWav } from './containers/wav-tags';
import { findContainer } from './find-container';
import { openAudio } from './open-audio';
import type { Container } from './sniff';

/** Whatever the file does not state is absent. All text is as the file has it: never treat it as markup. */
export interface Tags {
  readonly title?: string;
  readonly artist?: string;
  readonly album?: string;
  readonly albumArtist?: string;
  readonly date?: string;
  readonly genre?: string;
  readonly composer?: string;
  readonly copyright?: string;
  readonly comment?: string;
  readonly trackNumber?: number;
  readonly discNumber?: number;
  readonly cover?: Blob;
  /** ReplayGain, which aims at -18 LUFS. Peaks are factors of full scale. */
  readonly trackGainDb?: number;
  readonly trackPeak?: number;
  readonly albumGainDb?: number;
  readonly albumPeak?: number;
  /** As the header has it, if it does. `openAudio` gives the exact length. */
  readonly seconds?: number;
}

const MEDIA_TYPES: Readonly<Record<Container, string>> = {
  wav: 'audio/wav',
  aiff: 'audio/aiff',
  flac: 'audio/flac',
  mp3: 'audio/mpeg',
  adts: 'audio/aac',
  midi: 'audio/midi',
  ogg: 'audio/ogg',
  mp4: 'audio/mp4',
  matroska: 'audio/webm',
};
/** Opus states its gain for -23 LUFS. */
const R128_TO_REPLAY_GAIN_DB = 5;
/** Pictures only: SVG can hold scripts. */
const COVER_TYPE = /^image\/(jpeg|png|gif|webp|bmp|avif)$/;

/** Reads the tags and not the audio. A file whose tags cannot be read has none; `openAudio` says what is wrong. */
export async function readTags(file: ByteSource, { skipCover = false } = {}): Promise<Tags> {
  const { parseBlob } = await import('music-metadata');
  try {
    const { container, start } = await findContainer(file);
    if (container === 'midi') return { seconds: await secondsFromHeader(file, container) };
    const source = container === 'wav' ? await tagsOnlyWav(file, start) : file;
    // The library goes by a blob's type, which a browser takes from the file's name.
    const blob = { size: source.size, type: MEDIA_TYPES[container], slice: source.slice.bind(source) };
    const metadata = await parseBlob(blob as Blob, { skipCovers: skipCover, mkvUseIndex: true });
    const seconds = metadata.format.duration ?? (await secondsFromHeader(file, container));
    const tags = { ...toTags(metadata), seconds };
    return Object.fromEntries(Object.entries(tags).filter(([, value]) => value || value === 0));
  } catch {
    return {};
  }
}

/** For the containers that open without a scan. */
async function secondsFromHeader(file: ByteSource, container: Container): Promise<number | undefined> {
  if (!['wav', 'ogg', 'midi'].includes(container)) return undefined;
  const audio = await openAudio(file).catch(() => undefined);
  return audio && audio.frames / audio.sampleRate;
}

function toTags({ common, native }: IAudioMetadata): Tags {
  const all = Object.values(native).flat();
  const named = (name: string): unknown => all.find(({ id }) => id.toUpperCase().split(':').at(-1) === name)?.value;
  const number = (name: string): number => Number.parseFloat(String(named(name)).replace(',', '.'));
  const gainDb = (scope: string): number => {
    const r128 = number(`R128_${scope}_GAIN`) / 256 + R128_TO_REPLAY_GAIN_DB;
    return Number.isNaN(r128) ? number(`REPLAYGAIN_${scope}_GAIN`) : r128;
  };
  const pictures = common.picture?.filter((picture) => COVER_TYPE.test(picture.format)) ?? [];
  const cover = pictures.find(({ type }) => type === 'Cover (front)') ?? pictures.at(0);
  return {
    title: common.title?.trim(),
    artist: common.artists?.join(', ').trim(),
    album: common.album?.trim(),
    albumArtist: common.albumartist?.trim(),
    date: common.date ?? common.year?.toString(),
    genre: common.genre?.join(', '),
    composer: common.composer?.join(', '),
    copyright: common.copyright,
    // Comments with a description are programs' notes to themselves.
    comment: common.comment?.find(({ descriptor }) => !descriptor)?.text,
    trackNumber: common.track.no ?? undefined,
    discNumber: common.disk.no ?? undefined,
    cover: cover && new Blob([cover.data.slice()], { type: cover.format }),
    trackGainDb: gainDb('TRACK'),
    trackPeak: number('REPLAYGAIN_TRACK_PEAK'),
    albumGainDb: gainDb('ALBUM'),
    albumPeak: number('REPLAYGAIN_ALBUM_PEAK'),
  };
}
