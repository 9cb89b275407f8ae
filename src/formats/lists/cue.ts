import { type ListEntry, linesOf, type ParsedList, withoutUndefined } from './entry';

/** TITLE, PERFORMER and the REM fields, of the album or of one track. */
type Fields = Map<string, string>;

interface CueTrack {
  readonly number: number;
  readonly isAudio: boolean;
  readonly fields: Fields;
  /** Its INDEX 01, or until that comes its INDEX 00. */
  start?: { readonly file: string; readonly seconds: number; readonly line: number };
}

const SECTORS_PER_SECOND = 75;
/** A CD has up to 99, and a sheet for a long mix or an audiobook a few hundred. */
const MAX_TRACKS = 2000;
const FILE_TYPE = /(?<!\s)\s+(WAVE?|MP3|AIFF|FLAC|BINARY|MOTOROLA|APE|WV|OGG|OPUS|M4A|MP4|AAC)$/i;

export const isCueSheet = (text: string): boolean =>
  linesOf(text).some((line) => /^TRACK\s+\d+\s+(AUDIO|MODE)/i.test(line));

/** A track runs from its INDEX 01 to the next one, so a gap stays with the track before, as on a CD player. */
export function parseCue(text: string): ParsedList {
  const album: Fields = new Map();
  const tracks: CueTrack[] = [];
  let file: string | undefined;
  for (const [index, content] of linesOf(text).entries()) {
    const line = index + 1;
    const [, word = '', rest = ''] = /^(?:REM\s+(?=REPLAYGAIN))?(\S+)\s*(.*)$/is.exec(content) ?? [];
    const command = word.toUpperCase();
    const track = tracks.at(-1);
    if (command === 'FILE') file = /^"(.*)"(\s+\w+)?$/s.exec(rest)?.[1] ?? unquote(rest.replace(FILE_TYPE, ''));
    else if (command === 'TRACK') {
      if (tracks.length === MAX_TRACKS) throw new Error(`It has more than ${MAX_TRACKS} tracks, which is the limit.`);
      tracks.push({
        number: Number.parseInt(rest, 10) || tracks.length + 1,
        isAudio: !/MODE|CDI/i.test(rest),
        fields: new Map(),
      });
    } else if (command === 'INDEX') {
      if (!file || !track) throw new Error(`Line ${line} has an INDEX before any ${file ? 'TRACK' : 'FILE'}.`);
      const { number, seconds } = parseIndex(rest, line);
      if (number === 1 || !track.start) track.start = { file, seconds, line };
    } else (track?.fields ?? album).set(command, unquote(rest));
  }

  const entries = tracks.flatMap((track, i) =>
    toEntry(
      track,
      tracks.slice(i + 1).find(({ start }) => start),
      album,
    ),
  );
  const warnings = tracks
    .filter(({ start }) => !start)
    .map(({ number }) => `Track ${number} has no INDEX, so it is skipped.`);
  return { title: album.get('TITLE') || undefined, entries, warnings };
}

const unquote = (text: string): string => (/^["“](.*)["”]$/s.exec(text)?.[1] ?? text).trim();

function parseIndex(text: string, line: number): { number: number; seconds: number } {
  const [number, minutes, seconds, sectors] =
    /^(\d+)\s+(\d{1,5}):(\d+)[:.](\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (!(seconds < 60 && sectors <= SECTORS_PER_SECOND)) {
    throw new Error(
      `Line ${line} has "INDEX ${text.slice(0, 40)}". The time must be minutes:seconds:frames, with 75 frames to a second.`,
    );
  }
  return { number, seconds: 60 * minutes + seconds + sectors / SECTORS_PER_SECOND };
}

function toEntry({ number, isAudio, fields, start }: CueTrack, next: CueTrack | undefined, album: Fields): ListEntry[] {
  if (!isAudio || !start) return [];
  const end = next?.start?.file === start.file ? next.start : undefined;
  if (end && end.seconds <= start.seconds) {
    throw new Error(`Line ${end.line} makes track ${next?.number} start no later than track ${number}.`);
  }
  const level = (name: string): number | undefined => {
    const value = Number.parseFloat((fields.get(name) ?? album.get(name) ?? '').replace(',', '.').replace('−', '-'));
    return Number.isFinite(value) ? value : undefined;
  };
  const entry = {
    name: start.file,
    trackNumber: number,
    title: fields.get('TITLE') || undefined,
    artist: fields.get('PERFORMER') || album.get('PERFORMER') || undefined,
    album: album.get('TITLE') || undefined,
    albumArtist: album.get('PERFORMER') || undefined,
    trackGainDb: level('REPLAYGAIN_TRACK_GAIN'),
    trackPeak: level('REPLAYGAIN_TRACK_PEAK'),
    albumGainDb: level('REPLAYGAIN_ALBUM_GAIN'),
    albumPeak: level('REPLAYGAIN_ALBUM_PEAK'),
    startSeconds: start.seconds,
    endSeconds: end?.seconds,
  };
  return [withoutUndefined(entry)];
}
