import { guessCodePage } from './code-page';

export const MAX_TEXT_BYTES = 16 * 2 ** 20;

/** Text from a file in whatever encoding an editor saved it, without its byte-order mark. */
export function decodeText(bytes: Uint8Array, maxBytes = MAX_TEXT_BYTES): string {
  if (bytes.length > maxBytes) throw new Error(`It is larger than ${maxBytes / 2 ** 20} MB.`);
  const utf16 = utf16Order(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  const text = new TextDecoder('utf-8').decode(bytes);
  // Without `stream`, some versions of Node take a short cut through Latin-1, which lacks quotes and dashes.
  return isMostlyUtf8(text) ? text : new TextDecoder(guessCodePage(bytes)).decode(bytes, { stream: true });
}

/** One stray byte must not garble every accent. Text in a code page is hardly ever valid UTF-8 by chance. */
function isMostlyUtf8(decoded: string): boolean {
  // Without a bound on the run, megabytes of ASCII overflow the stack.
  const beyondAscii = decoded.replace(/\p{ASCII}{1,4096}/gu, '');
  return 2 * beyondAscii.replaceAll('\ufffd', '').length >= beyondAscii.length;
}

/** Without a mark, UTF-16 shows in the zero half of its first characters, which are ASCII in all our formats. */
function utf16Order([a, b, c, d]: Uint8Array): string | undefined {
  if ((a === 0xff && b === 0xfe) || (a > 0 && b === 0 && c > 0 && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b > 0 && c === 0 && d > 0)) return 'utf-16be';
  return undefined;
}
