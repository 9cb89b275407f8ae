/** Why a line cannot be honoured. Its message goes on from "Line 3 is skipped: ". */
export class LineError extends Error {}

/** Tells the user of something that was changed to fit, or that may not be what they expect. */
export type Note = (remark: string) => void;

const LONGEST_QUOTE = 100;

export const quote = (text: string): string =>
  `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}"`;

/** Undoes what web pages and word processors do to spaces, minus signs and digits. */
export function plain(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/\s+/g, ' ')
    .trim();
}

/** A comma is a decimal point. `name` says what the number is, in case it is not one. */
export function readNumber(text: string, name: string): number {
  const value = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text.replace(',', '.')) : Number.NaN;
  if (Number.isFinite(value)) return value;
  throw new LineError(text === '' ? `the ${name} is missing` : `the ${name} ${quote(text)} is not a number`);
}

export const readDecibels = (text: string, name: string): number =>
  readNumber(text.replace(/ ?db$/i, '').replace(/^([+-]) /, '$1'), name);

/** REW groups the thousands of a frequency in the manner of the computer's language. */
export function readFrequency(text: string): number {
  return readNumber(text.replace(/^([1-9]\d{0,2})[., '’](\d{3})(?=$|[.,])/, '$1$2'), 'frequency');
}

/** For numbers that were worked out, which would otherwise fill a link with digits. */
export const rounded = (value: number): number => Number(value.toPrecision(6));

/** Equalizer APO works out bandwidths and delays at the device's rate, which a file does not state. */
export const ASSUMED_RATE = 48_000;
