import { constrain } from './constrain';
import { noteToHz, parseNote } from './notes';
import type { NumberParam } from './types';

const MINUS = '−';

/** What one of each typed unit is worth, by the unit of the parameter. */
const TYPED_UNITS: Readonly<Record<string, Readonly<Record<string, number>>>> = {
  Hz: { khz: 1000 },
  ms: { s: 1000, sec: 1000, us: 0.001, μs: 0.001 },
  s: { ms: 0.001, us: 1e-6, μs: 1e-6, sec: 1, min: 60 },
  dB: { dbfs: 1 },
  '°': { deg: 1, degrees: 1 },
};

/** The larger unit that takes over from 1000 on. */
const THOUSANDFOLD: Readonly<Record<string, string>> = { Hz: 'kHz', ms: 's' };

/** A value as the listener reads it, with its unit. */
export function formatValue(param: NumberParam, value: number): string {
  const special = param.specialTexts?.find(([at]) => at === value);
  if (special) return special[1].replace('-', MINUS);
  if (param.display) return param.display(value);

  const shown = param.negated ? -value : value;
  const size = Math.abs(shown);
  const larger = size >= 999.5 ? THOUSANDFOLD[param.unit ?? ''] : undefined;
  const digits = larger ? significant(size / 1000) : fixed(param, size);
  const sign = Number(digits) === 0 ? '' : shown < 0 ? MINUS : param.signed ? '+' : '';
  const unit = larger ?? param.unit ?? '';
  return `${sign}${digits}${/^[a-z%]/i.test(unit) ? ' ' : ''}${unit}`;
}

function fixed({ precision, step }: NumberParam, size: number): string {
  if (precision !== undefined) return size.toFixed(precision);
  return step ? size.toFixed(String(step).split('.')[1]?.length ?? 0) : significant(size);
}

function significant(size: number): string {
  if (size > 0 && size < 0.000_95) return size.toPrecision(1);
  return size.toFixed(size >= 99.95 || size === 0 ? 0 : size >= 9.995 ? 1 : size >= 0.0995 ? 2 : 3);
}

/** Reads a value as people type it (`1.5k`, `1,5 kHz`, `-inf`, `A4`, `250ms`). Undefined if it makes no sense. */
export function parseValue(param: NumberParam, typed: string): number | undefined {
  const text = simplify(typed);
  const special = param.specialTexts?.find(([, words]) => simplify(words) === text);
  const value = special?.[0] ?? param.parse?.(text) ?? parseQuantity(param, text);
  return constrain(param, value) as number | undefined;
}

function simplify(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/[−‐-―]/g, '-')
    .replace(/\s/g, '')
    .toLowerCase();
}

function parseQuantity({ unit = '', negated }: NumberParam, text: string): number | undefined {
  const note = unit === 'Hz' ? parseNote(text) : undefined;
  if (note !== undefined) return Number(noteToHz(note).toFixed(2));

  const [, sign, digits, suffix] = /^([+-]?)(inf(?:inity)?|∞|[\d.,]+(?:e[+-]?\d+)?)(.*)$/.exec(text) ?? [];
  if (!digits) return undefined;
  const others: Record<string, number> = { k: 1000, ...TYPED_UNITS[unit] };
  const isOwnUnit = suffix === '' || suffix === simplify(unit);
  const worth = isOwnUnit ? 1 : Object.hasOwn(others, suffix) ? others[suffix] : Number.NaN;
  const size = /^[i∞]/.test(digits) ? Infinity : parseDigits(digits, unit === 'Hz' && isOwnUnit);
  return Number((size * worth).toPrecision(12)) * (sign === '-' ? -1 : 1) * (negated ? -1 : 1);
}

/** A comma is a decimal point, except in a plain frequency such as 12,000 or before a real point. */
function parseDigits(digits: string, mayGroupThousands: boolean): number {
  if (/^[1-9]\d{0,2}(\.\d{3})+,\d*$/.test(digits)) return Number(digits.replaceAll('.', '').replace(',', '.'));
  const isGrouped = /^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(digits) && (mayGroupThousands || digits.includes('.'));
  return Number(isGrouped ? digits.replaceAll(',', '') : digits.replace(',', '.'));
}
