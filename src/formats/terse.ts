// JSON with the punctuation taken out, for links: {"f":100,"b":[1,2],"t":"ls"} becomes (f100b[1,2]t'ls').
// lz-string saves little on short text, so every character here is about one character of the link.

import { isJsonArray, type Json } from '@/params';

const MAX_DEPTH = 32;
const WORDS: Readonly<Record<string, Json>> = { '!': true, '~': false, _: null };
// A number's exponent follows a caret, since an "e" would be the start of the next key.
const NUMBER = /-?(\d+\.?\d*|\.\d+)(\^[+-]?\d+)?/y;
const KEY = /[a-z]+/iy;
const TEXT = /'[^']*(''[^']*)*'/y;

const quote = (text: string): string => `'${text.replaceAll("'", "''")}'`;

export function toTerse(value: Json): string {
  if (value === null) return '_';
  if (typeof value === 'boolean') return value ? '!' : '~';
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'number') return Number.isFinite(value) ? writeNumber(value) : '_';
  if (isJsonArray(value)) {
    const needsComma = (index: number): boolean => index > 0 && typeof value[index - 1] !== 'object';
    return `[${value.map((item, index) => (needsComma(index) ? ',' : '') + toTerse(item)).join('')}]`;
  }
  const entries = Object.entries(value).map(([key, item]) => `${writeKey(key)}${toTerse(item)}`);
  return `(${entries.join('')})`;
}

function writeNumber(value: number): string {
  return String(value)
    .replace('e', '^')
    .replace(/^(-?)0\./, '$1.');
}

function writeKey(key: string): string {
  return /^[a-z]+$/i.test(key) ? key : `,${quote(key)}:`;
}

export function fromTerse(text: string): Json {
  let at = 0;
  const damaged = (): Error =>
    new Error(at >= text.length ? 'it ends too early' : `it cannot be read from character ${at + 1} on`);
  const skip = (mark: string): boolean => {
    if (text[at] !== mark) return false;
    at++;
    return true;
  };
  const take = (pattern: RegExp): string => {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (!match) throw damaged();
    at = pattern.lastIndex;
    return match[0];
  };
  const readText = (): string => take(TEXT).slice(1, -1).replaceAll("''", "'");
  const readKey = (): string => {
    if (!skip(',')) return take(KEY);
    const key = readText();
    if (!skip(':')) throw damaged();
    return key;
  };
  const readValue = (depth: number): Json => {
    if (depth > MAX_DEPTH) throw new Error(`it is nested more than ${MAX_DEPTH} deep`);
    if (skip('[')) {
      const items: Json[] = [];
      for (; !skip(']'); skip(',')) items.push(readValue(depth + 1));
      return items;
    }
    if (skip('(')) {
      const entries: [string, Json][] = [];
      while (!skip(')')) entries.push([readKey(), readValue(depth + 1)]);
      return Object.fromEntries(entries);
    }
    if (Object.hasOwn(WORDS, text[at])) return WORDS[text[at++]];
    return text[at] === "'" ? readText() : Number(take(NUMBER).replace('^', 'e'));
  };

  const value = readValue(0);
  if (at < text.length) throw damaged();
  return value;
}
