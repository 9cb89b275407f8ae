// AutoEq, REW and squig.link all write dialects of Equalizer APO's configuration, so one reader serves them all.

import { newChain } from '@/chain';
import type { OpenedChain, OpenOptions } from '../open-chain';
import { checkChainSize } from '../stored-chain';
import { fileNameOf, includedFile, MOST_INCLUDES, type TextFile } from './files';
import { isEqText, type Line, MOST_CHARACTERS, MOST_LINES, readLines } from './lines';
import { LineError, quote } from './numbers';
import { Reader } from './reader';

const MOST_WARNINGS = 50;
const FILE_NAME_ENDING = /([ _-]*(ParametricEQ|FixedBandEQ|GraphicEQ|Filters))?(\.[a-z]{2,4})?$/i;

const tooLong = (limit: string): Error => new Error(`It is too long: an EQ file can have up to ${limit}.`);

function placeOf({ number, includedBy }: Line): string {
  const path = includedBy.at(-1);
  return path === undefined ? String(number) : `${number} of ${quote(fileNameOf(path))}`;
}

/** Opens the text of an EQ file, or gives undefined if it is not one. Throws if none of its lines can be used. */
export async function readEqText(text: string, options: OpenOptions = {}): Promise<OpenedChain | undefined> {
  if (!isEqText(text)) return undefined;
  const reader = new Reader(options);
  const problems: { place: string; message: string }[] = [];
  let characterCount = 0;
  let lineCount = 0;
  let includeCount = 0;

  async function include(line: Line): Promise<void> {
    if (++includeCount > MOST_INCLUDES) throw new Error(`It includes more than ${MOST_INCLUDES} files.`);
    // As in Equalizer APO, a Channel line holds only to the end of its file.
    const { selection } = reader;
    await readAll(await includedFile(line, options));
    reader.selection = selection;
  }

  async function readAll(file: TextFile): Promise<void> {
    characterCount += file.text.length;
    if (characterCount > MOST_CHARACTERS) throw tooLong(`${MOST_CHARACTERS} characters`);
    const lines = readLines(file.text, file.includedBy);
    lineCount += lines.length;
    if (lineCount > MOST_LINES) throw tooLong(`${MOST_LINES} lines`);
    for (const line of lines) {
      const place = placeOf(line);
      try {
        if (line.command === 'include') await include(line);
        else await reader.read(line, (remark) => problems.push({ place, message: `Line ${place}: ${remark}.` }));
      } catch (error) {
        if (!(error instanceof LineError)) throw error;
        problems.push({ place, message: `Line ${place} is skipped: ${error.message}. It reads ${quote(line.text)}.` });
      }
    }
  }

  await readAll({ text, includedBy: [] });
  const warnings = problems.slice(0, MOST_WARNINGS).map(({ message }) => message);
  const others = new Set(problems.slice(MOST_WARNINGS).map(({ place }) => place));
  if (others.size > 0) warnings.push(`These lines have problems too: ${[...others].join(', ')}.`);
  const items = reader.sections.items();
  if (items.length === 0 && warnings.length > 0)
    throw new Error(['None of its lines can be used.', ...warnings].join(' '));
  if (items.length === 0) warnings.push('It holds no setting that changes the sound.');
  const chain = newChain(items, options.fileName?.replace(FILE_NAME_ENDING, ''));
  checkChainSize(chain);
  return { chain, warnings };
}
