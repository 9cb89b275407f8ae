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

test.each([
  ['Süße Träume – ação', '53fcdf65205472e4756d6520962061e7e36f'],
  ['À l’été', 'c0206c92e974e9'],
  ['Кино - Группа крови', 'cae8edee202d20c3f0f3efefe020eaf0eee2e8'],
  ['Я и ты, ДДТ', 'df20e820f2fb2c20c4c4d2'],
  ['夜に駆けるソング', '96e982c98bec82af82e9835c8393834f'],
  ['東京事変', '938c8b9e8e9695cf'],
  ['봄날의 기억', 'babdb3afc0c720b1e2beef'],
  ['月亮代表我的心', 'd4c2c1c1b4fab1edced2b5c4d0c4'],
  ['月亮代表我的心', 'a4ebab47a54eaaeda7daaabaa4df'],
])('tells the code page of %s', (title, hex) => {
  const bytes = Buffer.concat([Buffer.from('TITLE "'), Buffer.from(hex, 'hex'), Buffer.from('"\r\n')]);
  expect(decodeText(bytes)).toBe(`TITLE "${title}"\r\n`);
});
