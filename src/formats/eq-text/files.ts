// The files that an EQ text names: further texts, and impulse responses.

import type { OpenOptions } from '../open-chain';
import { isEqText, type Line } from './lines';
import { LineError, quote } from './numbers';

export interface TextFile extends Pick<Line, 'includedBy'> {
  readonly text: string;
}

export const MOST_INCLUDES = 100;
const ABSOLUTE = /^([a-z]:)?[\\/]/i;

export const fileNameOf = (path: string): string => path.split(/[\\/]/).at(-1) ?? path;

/** The path that a line names, as seen from the text that was opened. */
export function pathIn({ rawArgument, includedBy }: Line): string {
  const path = rawArgument.replace(/^"(.*)"$/, '$1');
  if (path === '') throw new LineError('it names no file');
  const own = includedBy.at(-1) ?? '';
  return ABSOLUTE.test(path) ? path : own.slice(0, own.length - fileNameOf(own).length) + path;
}

export async function load(path: string, read: OpenOptions['readText' | 'importAudio']): Promise<string> {
  const result = await read?.(path).catch((error: Error) => {
    throw new LineError(`its file cannot be read (${error.message.replace(/\.$/, '')})`);
  });
  if (result === undefined) throw new LineError(`the file ${quote(fileNameOf(path))} is not at hand`);
  return result;
}

export async function includedFile(line: Line, { readText, fileName }: OpenOptions): Promise<TextFile> {
  const path = pathIn(line);
  if (path === fileName || line.includedBy.includes(path)) throw new LineError('that file would include itself');
  const text = await load(path, readText);
  // Warnings quote lines, so a stranger's text must not get any other kind of file printed.
  if (/^[ \t]*[^#\s]/m.test(text) && !isEqText(text)) throw new LineError('that is not an EQ file');
  return { text, includedBy: [...line.includedBy, path] };
}
