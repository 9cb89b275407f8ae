import { decodeText } from '../decode-text';
import { isCueSheet, parseCue } from './cue';
import type { TrackDetails } from './entry';
import { parseM3u } from './m3u';
import type { PathMatcher } from './match-paths';

export interface ListTrack extends TrackDetails {
  /** One of the paths at hand. */
  readonly path: string;
}

export interface OpenedList {
  readonly title?: string;
  readonly tracks: readonly ListTrack[];
  /** What was skipped, one sentence each. */
  readonly warnings: readonly string[];
}

const STREAM = /^(https?|rtsp|mms):/i;
const MAX_NAMES_SHOWN = 5;
const MAX_NAME_CHARACTERS = 200;

/**
 * Reads a CUE sheet or an M3U playlist, and finds its audio among `files`, whose paths start at the same folder as
 * `listPath`. Throws an error that names the cause if nothing in it can be played.
 */
export function openList(bytes: Uint8Array, listPath: string, files: PathMatcher): OpenedList {
  const text = decodeText(bytes);
  if (text.trim() === '') throw new Error('It is empty.');
  if (/\0[^\0]/.test(text)) throw new Error('It is not a text file.');
  const isCue = isCueSheet(text) || /\.cue$/i.test(listPath);
  const { title, entries, warnings } = isCue ? parseCue(text) : parseM3u(text);
  if (entries.length === 0) throw new Error('It lists no tracks.');

  const find = (name: string): string | undefined => files.find(name, { listPath, staysHome: isCue });
  const names = [...new Set(entries.map(({ name }) => name))];
  // An album's image is often renamed together with its sheet, which still holds the old name.
  const sheetStem = listPath.replace(/^.*[\\/]|\.cue$/gis, '');
  const renamed = isCue && names.length === 1 ? (find(sheetStem) ?? find(`${sheetStem}.wav`)) : undefined;
  const found = new Map(names.map((name) => [name, find(name) ?? renamed]));
  const tracks = entries.flatMap(({ name, ...details }) => {
    const path = found.get(name);
    return path === undefined ? [] : [{ ...details, path }];
  });

  const missing = names.filter((name) => found.get(name) === undefined);
  const streams = missing.filter((name) => STREAM.test(name));
  const absent = missing.filter((name) => !STREAM.test(name));
  const problems = [
    ...(absent.length > 0
      ? [`Not found: ${listed(absent)}. Open the list together with its audio, or its whole folder.`]
      : []),
    ...(streams.length > 0 ? [`Internet addresses are not played: ${listed(streams)}.`] : []),
  ];
  if (tracks.length === 0) throw new Error(problems.join(' '));
  return { title, tracks, warnings: [...warnings, ...problems] };
}

function listed(names: readonly string[]): string {
  const shown = names.slice(0, MAX_NAMES_SHOWN).map((name) => `"${name.slice(-MAX_NAME_CHARACTERS)}"`);
  return shown.join(', ') + (names.length > shown.length ? ` and ${names.length - shown.length} more` : '');
}
