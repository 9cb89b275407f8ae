// The same file, as other programs and people save it.

import { describe, expect, test } from 'vitest';
import { decodeText } from '@/formats/decode-text';
import { factoryChain } from '@/formats/factory/chains';
import { toLink } from '@/formats/link';
import { openList } from '@/formats/lists/open-list';
import { openChain } from '@/formats/open-chain';
import { toPresetFile } from '@/formats/preset-file';
import { toStored } from '@/formats/stored-chain';
import { CUE_SHEET, EFFETUNE_PRESET, EQ_TEXT, LISTED_FILES, PLAYLIST } from './samples';

const CHAIN = { ...factoryChain('Late night'), name: 'Café' };
const readChain = async (bytes) => toStored((await openChain(decodeText(bytes))).chain);
const readList = (name) => (bytes) => openList(bytes, name, LISTED_FILES).tracks;

const FORMS = {
  'a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16 without a mark, high byte first': (text) => Buffer.from(text, 'utf16le').swap16(),
  'a Western code page': (text) => Buffer.from(text, 'latin1'),
  'CR LF': (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  'CR CR LF': (text) => Buffer.from(text.replaceAll('\n', '\r\r\n')),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'blank lines': (text) => Buffer.from(`\n \n${text.replaceAll('\n', '\n\n')}`),
  'a title above': (text) => Buffer.from(`My favourite\n\n${text}`),
};
/** JSON has one spelling, and a link's letters are its content. */
const TYPED_FORMS = {
  'keywords in lower case': (text) =>
    Buffer.from(text.replace(/^[\s#]*[A-Z]{3,}|\b(ON|PK|Fc|Hz|dB|AUDIO)\b/gm, (word) => word.toLowerCase())),
  'decimal commas': (text) => Buffer.from(text.replace(/(\d)\.(\d)/g, '$1,$2')),
};

describe.each([
  ['our preset', toPresetFile(CHAIN), readChain, FORMS],
  ['our link', `${toLink(CHAIN, 'https://example.com/')}\n`, readChain, FORMS],
  ['an EffeTune preset', JSON.stringify(EFFETUNE_PRESET, null, 2), readChain, FORMS],
  ['an EffeTune link', `https://example.com/?p=${btoa('[{"nm":"Volume","vl":-3}]')}\n`, readChain, FORMS],
  ['EQ text', EQ_TEXT, readChain, { ...FORMS, ...TYPED_FORMS }],
  ['a CUE sheet', CUE_SHEET, readList('list.cue'), { ...FORMS, ...TYPED_FORMS }],
  ['a playlist', PLAYLIST, readList('list.m3u'), { ...FORMS, ...TYPED_FORMS }],
])('%s gives the same', (_, text, read, forms) => {
  test.each(Object.keys(forms))('with %s', async (form) => {
    expect(await read(forms[form](text))).toEqual(await read(Buffer.from(text)));
  });
});

test.each([
  ['Кино', 'cae8edee'],
  // Its second byte is that of a backslash, which would spoil the JSON.
  ['ソング', '835c8393834f'],
])('a preset named %s in its code page keeps the name', async (name, hex) => {
  const parts = [Buffer.from('{"name":"'), Buffer.from(hex, 'hex'), Buffer.from('","pipeline":[]}')];
  expect((await readChain(Buffer.concat(parts))).n).toBe(name);
});
