// EffeTune's links: JSON in Base64, as the query value `p` (a chain) or `dbt` (the two chains of a blind test).

import type { Json } from '@/params';
import { decodeText } from '../decode-text';

// A mail filter that wraps a link in its own escapes the punctuation once more.
const MARKER = /(?:[?&]|&amp;|%3F)(?:p|dbt)(?:=|%3D)/gi;
/** How `[{"`, `[]` and `{"` begin in Base64. */
const JSON_START = /^(W3s|W10|eyJ)/;

/** The text from the link's value on. Forums use `p` too, so a value that begins like JSON is preferred. */
function findValue(wrapped: string): string | undefined {
  const text = wrapped
    .split(/[\r\n]/)
    .map((line) => line.replace(/^[>\s]+/, '').trimEnd())
    .join('');
  const starts = Array.from(text.matchAll(MARKER), (match) => match.index + match[0].length);
  const start = [...starts, 0].find((at) => JSON_START.test(text.slice(at, at + 3))) ?? starts[0];
  return start === undefined ? undefined : text.slice(start);
}

export const isEffeTuneLink = (text: string): boolean => findValue(text) !== undefined;

/** Reads a link, also one that was escaped twice, wrapped over lines, stripped of its padding or put in a sentence. */
export function unpackLink(text: string): Json {
  const base64 = (findValue(text) ?? '')
    .replace(/%(25)*(2b|20)|[ -]/gi, '+')
    .replace(/%(25)*2f|_/gi, '/')
    .replace(/[^a-z0-9+/].*/is, '');
  // One character on its own makes no byte.
  const bytes = atob(base64.length % 4 === 1 ? base64.slice(0, -1) : base64);
  if (!/^\s*[[{]/.test(bytes)) throw new Error('The link holds no EffeTune chain.');
  const length = jsonLength(bytes);
  if (length === undefined) throw new Error('The EffeTune link was cut short. Ask for the whole link again.');
  // Links from before version 1.65 are in Latin-1, which `decodeText` falls back on.
  const json = decodeText(Uint8Array.from(bytes.slice(0, length), (byte) => byte.charCodeAt(0)));
  try {
    return JSON.parse(json);
  } catch {
    throw new Error('The EffeTune link is damaged. Ask for the whole link again.');
  }
}

/** Where the outermost bracket closes. Words after a link pass for Base64, so only this tells where it ends. */
function jsonLength(text: string): number | undefined {
  let depth = 0;
  let isInString = false;
  for (let at = 0; at < text.length; at++) {
    const mark = text[at];
    if (mark === '\\') at++;
    else if (mark === '"') isInString = !isInString;
    else if (isInString) continue;
    else if (mark === '[' || mark === '{') depth++;
    else if ((mark === ']' || mark === '}') && --depth === 0) return at + 1;
  }
  return undefined;
}
