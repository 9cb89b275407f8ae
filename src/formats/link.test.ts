import fc from 'fast-check';
import lzString from 'lz-string';
import { expect, test } from 'vitest';
import { newChain, newEffect, newGroup } from '@/chain';
import { noise } from '@/testing';
import { anyChain, withoutIds } from '@/testing/any-chain';
import { fromLink, MAX_LINK_CHARACTERS, toLink } from './link';
import { MAX_ITEMS } from './stored-chain';

const APP = 'https://example.org/app/';
const bands = [...noise(30)].map((x) => ({ f: Math.round(5000 + 9000 * x), g: Math.round(100 * x) / 10 }));
const chain = newChain([newEffect('eq', { params: { b: bands } })], 'Café');
const link = toLink(chain, APP);
const packed = link.split('#c=')[1];

test('any chain survives a link that is safe in a URL', () => {
  fc.assert(
    fc.property(anyChain, (chain) => {
      expect(withoutIds(fromLink(new URL(toLink(chain, APP)).href))).toEqual(withoutIds(chain));
    }),
  );
});

test('the chain is in the fragment alone', () => {
  expect(toLink(chain, `${APP}?p=old#c=older`)).toBe(`${APP}#c=${packed}`);
});

test.each([
  ['in a sentence', `Try this: ${link}. Nice, no?`],
  ['in brackets', `[mine](${link})`],
  ['on a line of its own', `Hello,\n${link}\nBye\n`],
  ['escaped', `${APP}#c=${encodeURIComponent(packed)}`],
  ['escaped as a form', `${APP}#c=${packed.replaceAll('+', '%20')}`],
  ['with spaces for plus signs', `${APP}#c=${packed.replaceAll('+', ' ')}`],
  ['wrapped', link.replace(/.{60}/g, '$&\r\n')],
  ['wrapped, with spaces at the ends of lines', link.replace(/.{60}/g, '$& \n  ')],
  ['wrapped and quoted in a reply', `> ${link.replace(/.{60}/g, '$&\n> ')}`],
  ['with a tracker after it', `${link}&utm_source=chat`],
])('a link %s opens', (_, text) => {
  expect(packed).toContain('+');
  expect(withoutIds(fromLink(text))).toEqual(withoutIds(chain));
});

test('a link that was cut short never opens as another chain', () => {
  for (let length = 0; length < packed.length; length++) {
    try {
      expect(withoutIds(fromLink(`#c=${packed.slice(0, length)}`))).toEqual(withoutIds(chain));
    } catch (error) {
      expect(error.message).toMatch(/^The link is damaged/);
    }
  }
});

test('any other text after the marker is refused in plain words', () => {
  fc.assert(
    fc.property(fc.base64String(), (text) => void expect(() => fromLink(`#c=${text}`)).toThrow(/^The (link|chain) /)),
  );
});

test('a link is made only if it will open', () => {
  const deep = (depth) => (depth === 0 ? newEffect('gain') : newGroup('', [deep(depth - 1)]));
  expect(() => toLink(newChain([newEffect('x', { params: { n: [...noise(5000)] } })]), APP)).toThrow(/too large/);
  expect(() => toLink(newChain(Array(MAX_ITEMS + 1).fill(newEffect('gain'))), APP)).toThrow(/limit is 256/);
  expect(() => toLink(newChain([deep(9)]), APP)).toThrow(/nested/);
  expect(() => fromLink(`#c=${'A'.repeat(MAX_LINK_CHARACTERS + 1)}`)).toThrow(/too long/);
});

test('a short link that unpacks to too much is refused', () => {
  const packed = lzString.compressToEncodedURIComponent(`(v1n'${'a'.repeat(1_000_000)}')`);
  expect(() => fromLink(`#c=${packed}`)).toThrow(/unpacks to too much/);
});
