import lzString from 'lz-string';
import type { Chain } from '@/chain';
import type { Json } from '@/params';
import { fromStored, toStored } from './stored-chain';
import { fromTerse, toTerse } from './terse';

export const MAX_LINK_CHARACTERS = 20_000;
/** The unpacked size can grow with the square of the packed one. */
const MAX_UNPACKED_CHARACTERS = 1_000_000;
const MARKER = '#c=';

export const isLink = (text: string): boolean => text.includes(MARKER);

/** `appAddress` is where the app is served; any query or fragment on it is dropped. */
export function toLink(chain: Chain, appAddress: string): string {
  const stored = toStored(chain);
  // Throws for a chain that the receiver could not open.
  fromStored(stored);
  const text = toTerse(stored);
  const packed = text.length <= MAX_UNPACKED_CHARACTERS && lzString.compressToEncodedURIComponent(text);
  if (!packed || packed.length > MAX_LINK_CHARACTERS)
    throw new Error('This chain is too large for a link. Save it as a file.');
  return `${appAddress.replace(/[?#].*/s, '')}${MARKER}${packed}`;
}

/** Reads a link, also one that a mail or chat program has escaped, wrapped, quoted or put in a sentence. */
export function fromLink(link: string): Chain {
  const packed = link
    .slice(link.indexOf(MARKER) + MARKER.length)
    .split(/[\r\n]/)
    .map((line, index) => (index > 0 ? line.replace(/^[\s>]+/, '') : line).trimEnd())
    .join('')
    .replace(/%2b|%20| /gi, '+')
    .replace(/%24/g, '$')
    .replace(/%2d/gi, '-')
    .replace(/[^a-z0-9+$-].*/is, '');
  if (packed === '') throw new Error('The link is damaged: it holds no chain.');
  if (packed.length > MAX_LINK_CHARACTERS) {
    throw new Error(`The link is too long: the limit is ${MAX_LINK_CHARACTERS} characters.`);
  }
  return fromStored(unpack(packed));
}

function unpack(packed: string): Json {
  const text = decompress(packed);
  if (!text) throw new Error('The link is damaged or was cut short. Ask for the whole link again.');
  if (text.length > MAX_UNPACKED_CHARACTERS) {
    throw new Error(`The link unpacks to too much: the limit is ${MAX_UNPACKED_CHARACTERS} characters.`);
  }
  try {
    return fromTerse(text);
  } catch (error) {
    throw new Error(`The link is damaged or was cut short: ${(error as Error).message}.`);
  }
}

function decompress(packed: string): string | null {
  try {
    return lzString.decompressFromEncodedURIComponent(packed);
  } catch {
    // lz-string gives null for most damage, but throws for some.
    return null;
  }
}
