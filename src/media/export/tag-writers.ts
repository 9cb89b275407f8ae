import { type Bytes, bigEndian, joinBytes, littleEndian } from '../bytes';
import type { Tags } from '../tags';

/** The tags that an export keeps. ReplayGain is not among them, as the chain changes the level. */
const FIELDS = [
  { key: 'title', vorbis: 'TITLE', id3: 'TIT2', riff: 'INAM' },
  { key: 'artist', vorbis: 'ARTIST', id3: 'TPE1', riff: 'IART' },
  { key: 'album', vorbis: 'ALBUM', id3: 'TALB', riff: 'IPRD' },
  { key: 'albumArtist', vorbis: 'ALBUMARTIST', id3: 'TPE2', riff: undefined },
  { key: 'date', vorbis: 'DATE', id3: 'TDRC', riff: 'ICRD' },
  { key: 'genre', vorbis: 'GENRE', id3: 'TCON', riff: 'IGNR' },
  { key: 'composer', vorbis: 'COMPOSER', id3: 'TCOM', riff: undefined },
  { key: 'copyright', vorbis: 'COPYRIGHT', id3: 'TCOP', riff: 'ICOP' },
  { key: 'comment', vorbis: 'COMMENT', id3: 'COMM', riff: 'ICMT' },
  { key: 'trackNumber', vorbis: 'TRACKNUMBER', id3: 'TRCK', riff: 'ITRK' },
  { key: 'discNumber', vorbis: 'DISCNUMBER', id3: 'TPOS', riff: undefined },
] as const;

interface Picture {
  readonly type: string;
  readonly bytes: Bytes;
}

export interface OutputTags {
  readonly texts: readonly ((typeof FIELDS)[number] & { readonly text: string })[];
  readonly cover?: Picture;
}

const FRONT_COVER = 3;
const ID3_UTF8 = '\x03';
/** What a FLAC metadata block can hold, less room for the picture's header. */
const MAX_COVER_BYTES = 2 ** 24 - 256;

export async function toOutputTags(tags: Tags): Promise<OutputTags> {
  const texts = FIELDS.filter(({ key }) => tags[key]).map((field) => ({ ...field, text: String(tags[field.key]) }));
  const { cover } = tags;
  if (!cover || cover.size > MAX_COVER_BYTES) return { texts };
  return { texts, cover: { type: cover.type, bytes: new Uint8Array(await cover.arrayBuffer()) } };
}

/** ID3v2.4, or no bytes if there are no tags. */
export function id3Tag({ texts, cover }: OutputTags): Bytes {
  const sevenBitSize = ({ length }: Bytes): Bytes => Uint8Array.from([21, 14, 7, 0], (bit) => (length >> bit) & 127);
  const frame = (id: string, ...parts: readonly (Bytes | string)[]): Bytes => {
    const body = joinBytes([ID3_UTF8, ...parts]);
    return joinBytes([id, sevenBitSize(body), '\0\0', body]);
  };
  const frames = joinBytes([
    // A comment has a language, here unknown, and a description before its text.
    ...texts.map(({ id3, text }) => frame(id3, id3 === 'COMM' ? 'XXX\0' : '', text)),
    cover ? frame('APIC', cover.type, Uint8Array.of(0, FRONT_COVER, 0), cover.bytes) : '',
  ]);
  return frames.length > 0 ? joinBytes(['ID3\x04\0\0', sevenBitSize(frames), frames]) : frames;
}

export function vorbisComments({ texts }: OutputTags, more: readonly string[] = []): Bytes {
  const comments = [...texts.map(({ vorbis, text }) => `${vorbis}=${text}`), ...more];
  const counted = (text: string): Bytes => {
    const bytes = joinBytes([text]);
    return joinBytes([littleEndian(bytes.length, 4), bytes]);
  };
  return joinBytes([counted('Tonepath'), littleEndian(comments.length, 4), ...comments.map(counted)]);
}

/** The body of FLAC's picture block, which Ogg uses too. Description and dimensions are left empty. */
export function flacPicture({ type, bytes }: Picture): Bytes {
  const long = (value: number): Bytes => bigEndian(value, 4);
  return joinBytes([long(FRONT_COVER), long(type.length), type, new Uint8Array(20), long(bytes.length), bytes]);
}
