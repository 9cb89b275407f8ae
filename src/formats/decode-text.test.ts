import { expect, test } from 'vitest';
import { decodeText, MAX_TEXT_BYTES } from './decode-text';

const TEXT = '{"n":"Café à 5 µs"}\r\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16 LE', utf16(TEXT)],
  ['UTF-16 LE with a mark', utf16(`\ufeff${TEXT}`)],
  ['UTF-16 BE', utf16(TEXT).swap16()],
  ['UTF-16 BE with a mark', utf16(`\ufeff${TEXT}`).swap16()],
  ['Windows-1252', Buffer.from(TEXT, 'latin1')],
])('reads %s', (_, bytes) => expect(decodeText(bytes)).toBe(TEXT));

test('reads the quotes and the euro sign of Windows-1252', () => {
  expect(decodeText(Uint8Array.of(0x93, 0x80, 0x94))).toBe('“€”');
});

test('a stray byte in UTF-8 costs one character', () => {
  expect(decodeText(Buffer.concat([Buffer.from(TEXT), Buffer.of(0xe9)]))).toBe(`${TEXT}\ufffd`);
});

test('reads files of no or one byte', () => {
  expect([decodeText(new Uint8Array()), decodeText(Uint8Array.of(65))]).toEqual(['', 'A']);
});

test('refuses a file that is too large', () => {
  expect(() => decodeText(new Uint8Array(MAX_TEXT_BYTES + 1))).toThrow(/larger than 16 MB/);
});
