/** What a list says about a track. It takes precedence over the file's own tags. */
export interface TrackDetails {
  readonly title?: string;
  readonly artist?: string;
  readonly album?: string;
  readonly albumArtist?: string;
  readonly trackNumber?: number;
  readonly trackGainDb?: number;
  readonly trackPeak?: number;
  readonly albumGainDb?: number;
  readonly albumPeak?: number;
  /** A playlist's text for the track, often "Artist - Title". Show it if the file has no tags. */
  readonly label?: string;
  /** Where the track lies in its file, if not all over it. Multiply by the sample rate and round. */
  readonly startSeconds?: number;
  readonly endSeconds?: number;
}

export interface ListEntry extends TrackDetails {
  /** The file, as the list names it. */
  readonly name: string;
}

export interface ParsedList {
  readonly title?: string;
  readonly entries: readonly ListEntry[];
  readonly warnings: readonly string[];
}

/** Room for a playlist of 100,000 tracks, each with its label. */
const MAX_LINES = 250_000;

/** Without white space at the ends, and without the marks that joining files or DOS editors leave. */
export function linesOf(text: string): string[] {
  const lines = text.split(/\r\n|\r|\n/, MAX_LINES + 1);
  if (lines.length > MAX_LINES) throw new Error(`It is too long: a list can have up to ${MAX_LINES} lines.`);
  return lines.map((line) => line.replace(/(?<!\p{Cc})\p{Cc}+$/u, '').trim());
}

export function withoutUndefined<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields;
}
