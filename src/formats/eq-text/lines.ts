import { plain } from './numbers';

export interface Line {
  /** Counted from 1. */
  readonly number: number;
  readonly text: string;
  /** In lower case, without a filter's number. Empty if the line is no command. */
  readonly command: string;
  /** What follows the colon, exactly as it is written: a path may hold anything. */
  readonly rawArgument: string;
  /** The same, in plain characters and without a comment. */
  readonly argument: string;
  /** The paths in the Include lines that led to it. The last is that of its own file. */
  readonly includedBy: readonly string[];
}

export const MOST_LINES = 5000;
/** Room for the longest GraphicEQ line on each of several channels. */
export const MOST_CHARACTERS = 1_000_000;

/** Marks of no width, and the colour codes of a terminal. */
const INVISIBLE = /\p{Cc}\[[\d;]*m|[\u200b-\u200f\u2060\ufeff\u00ad]|\p{Cc}(?<!\s)/gu;
/** A long GraphicEQ line, broken up by an editor or a mail program. */
const MORE_POINTS = /^[\d\s.,;+\u2212-]+$/;
/** What a forum or chat puts around pasted text. */
const CODE_FENCE = /^```\w*$/;
const REW_TITLE = /^(filter settings file|room eq v.*)$/i;
const REW_COMMANDS = ['dated', 'notes', 'equaliser', 'equalizer'];

function toLine(text: string, number: number, includedBy: readonly string[]): Line {
  const colon = text.search(/[:：]/);
  const name = colon < 0 ? '' : plain(text.slice(0, colon));
  const command = /^([a-z]+) ?\d*$/i.exec(name)?.[1].toLowerCase() ?? '';
  const rawArgument = text.slice(colon + 1).trim();
  return { number, text, command, rawArgument, argument: plain(rawArgument.split('#', 1)[0]), includedBy };
}

/** The lines that say something: no blanks, no comments, and not REW's header. It stops soon after `MOST_LINES`. */
export function readLines(whole: string, includedBy: readonly string[] = []): Line[] {
  const found: { number: number; text: string }[] = [];
  let isInGraphicEq = false;
  for (const [index, raw] of whole.split(/\r{0,3}\n|\r/).entries()) {
    if (found.length > 2 * MOST_LINES) break;
    if (raw === '') continue;
    const text = raw.replace(INVISIBLE, '').trim();
    if (text === '' || text.startsWith('#') || CODE_FENCE.test(text)) continue;
    if (isInGraphicEq && MORE_POINTS.test(text)) {
      found[found.length - 1].text += ` ${text}`;
    } else {
      found.push({ number: index + 1, text });
      isInGraphicEq = /^graphiceq/i.test(text);
    }
  }

  // The header holds free text, such as notes and the name of the measurement, and ends at the first setting.
  let isInHeader = false;
  return found
    .map(({ text, number }) => toLine(text, number, includedBy))
    .filter(({ text, command, argument }, index) => {
      if (REW_TITLE.test(plain(text)) || REW_COMMANDS.includes(command)) isInHeader = true;
      else if (isSetting(command, argument)) isInHeader = false;
      // An endless header must not hide that lines were left unread.
      return !isInHeader || index >= MOST_LINES;
    });
}

function isSetting(command: string, argument: string): boolean {
  if (command === 'channel') return /^(( ?\b([lrc]|[rs][lr]|lfe|sub|all|\d))+)$/i.test(argument);
  return ['filter', 'preamp', 'graphiceq', 'delay', 'convolution', 'copy', 'include', 'device'].includes(command);
}

/** Whether a line could hardly come from any other kind of text. */
function isTelling({ command, argument }: Line): boolean {
  if (command === 'filter') return /^(on|off)\b|\bfc\b/i.test(argument);
  if (command === 'delay') return /\d ?(ms|samples?)$/i.test(argument);
  if (command === 'copy') return argument.includes('=');
  if (command === 'include') return /\.txt"?$/i.test(argument);
  return ['preamp', 'graphiceq', 'convolution'].includes(command);
}

/** This module is small, so asking does not load the reader and its effects. */
export const isEqText = (text: string): boolean =>
  !/^\s*<(!doctype|html|\?xml)/i.test(text) && readLines(text.slice(0, MOST_CHARACTERS)).some(isTelling);
