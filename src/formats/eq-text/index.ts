// AutoEq, REW and squig.link all write dialects of Equalizer APO's configuration, so one reader serves them all.

import { newChain } from '@/chain';
import type { OpenedChain, OpenOptions } from '../open-chain';
import { isEqText, MOST_LINES, readLines } from './lines';
import { LineError, quote } from './numbers';
import { Reader } from './reader';

const MOST_WARNINGS = 50;
const FILE_NAME_ENDING = /([ _-]*(ParametricEQ|FixedBandEQ|GraphicEQ|Filters))?(\.[a-z]{2,4})?$/i;

/** Opens the text of an EQ file, or gives undefined if it is not one. Throws if none of its lines can be used. */
export async function readEqText(text: string, options: OpenOptions = {}): Promise<OpenedChain | undefined> {
  if (!isEqText(text)) return undefined;
  const lines = readLines(text);
  if (lines.length > MOST_LINES) throw new Error(`It is too long: an EQ file can have up to ${MOST_LINES} lines.`);

  const reader = new Reader(options);
  const problems: { number: number; message: string }[] = [];
  for (const line of lines) {
    const { number } = line;
    try {
      await reader.read(line, (remark) => problems.push({ number, message: `Line ${number}: ${remark}.` }));
    } catch (error) {
      if (!(error instanceof LineError)) throw error;
      problems.push({ number, message: `Line ${number} is skipped: ${error.message}. It reads ${quote(line.text)}.` });
    }
  }

  const warnings = problems.slice(0, MOST_WARNINGS).map(({ message }) => message);
  const others = new Set(problems.slice(MOST_WARNINGS).map(({ number }) => number));
  if (others.size > 0) warnings.push(`These lines have problems too: ${[...others].join(', ')}.`);
  const items = reader.sections.items();
  if (items.length === 0 && warnings.length > 0)
    throw new Error(['None of its lines can be used.', ...warnings].join(' '));
  if (items.length === 0) warnings.push('It holds no setting that changes the sound.');
  return { chain: newChain(items, options.fileName?.replace(FILE_NAME_ENDING, '')), warnings };
}
