import fc from 'fast-check';
import { expect, test } from 'vitest';
import { newChain } from '@/chain';
import { anyChain, withoutIds } from '@/testing/any-chain';
import { isClipboardText, toClipboardText } from './clipboard';
import { toLink } from './link';
import { openChain } from './open-chain';
import { toPresetFile } from './preset-file';

test('any items survive the clipboard', () =>
  fc.assert(
    fc.asyncProperty(anyChain, async ({ items }) => {
      const text = toClipboardText(items);
      expect(isClipboardText(text)).toBe(true);
      expect((await openChain(text)).chain.items.map(withoutIds)).toEqual(items.map(withoutIds));
    }),
  ));

test.each([
  ['EffeTune’s list', '[{"nm":"Volume","en":true,"vl":-3}]', true],
  ['one of its entries', '{"nm":"Volume","vl":-3}', true],
  ['a list from a forum', '\ufeff```json\r\n[{"nm":"Volume"}]\r\n```\r\n', true],
  ['an EffeTune preset', '{"pipeline":[]}', false],
  ['a preset', toPresetFile(newChain()), false],
  ['a link', toLink(newChain(), 'https://example.org/'), false],
  ['EQ text', 'Preamp: -3 dB', false],
])('%s', (_, text, joinsTheChain) => expect(isClipboardText(text)).toBe(joinsTheChain));
