import { type ListEntry, linesOf, type ParsedList, withoutUndefined } from './entry';

const MAX_ENTRIES = 100_000;

export function parseM3u(text: string): ParsedList {
  const entries: ListEntry[] = [];
  let title: string | undefined;
  let label: string | undefined;
  for (const line of linesOf(text)) {
    if (/^#EXT-X-/i.test(line)) throw new Error('It describes an internet stream (HLS), and only files can be played.');
    if (/^#PLAYLIST:/i.test(line)) title = line.slice(line.indexOf(':') + 1).trim() || undefined;
    // Attributes in quotes may come before the comma, and may hold commas.
    else if (/^#EXTINF:/i.test(line))
      label = /^[^",]*(?:"[^"]*"[^",]*){0,99},(.*)$/s.exec(line)?.[1].trim() || undefined;
    else if (line !== '' && !line.startsWith('#')) {
      // Windows puts quotes around a path that is copied.
      entries.push(withoutUndefined({ name: line.replace(/^"(.*)"$/s, '$1'), label }));
      label = undefined;
    }
  }
  if (entries.length > MAX_ENTRIES) throw new Error(`It lists ${entries.length} tracks; the limit is ${MAX_ENTRIES}.`);
  return { title, entries, warnings: [] };
}
