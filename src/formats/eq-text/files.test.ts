import { expect, test } from 'vitest';
import { allEffects } from '@/chain';
import { openChain } from '../open-chain';
import { toStored } from '../stored-chain';

const PEAK = 'Filter: ON PK Fc 1000 Hz Gain -6 dB Q 2';

const open = (text, files = {}) =>
  openChain(text, { readText: async (path) => files[path], importAudio: async (path) => path });
const stored = async (text, files) => toStored((await open(text, files)).chain);

test('an included file acts in its place, and its choice of channels ends with it', async () => {
  const files = { 'a b.txt': `Preamp: -2 dB\nChannel: R\n${PEAK}`, 'empty.txt': '' };
  expect(await stored('Channel: L\nInclude: "a b.txt"\nInclude: empty.txt\nDelay: 1 ms', files)).toEqual(
    await stored(`Channel: L\n${files['a b.txt']}\nChannel: L\nDelay: 1 ms`),
  );
});

test('the paths in an included file start at its own folder', async () => {
  const files = { 'in\\a.txt': 'Include: b.txt', 'in\\b.txt': 'Convolution: room.wav' };
  const { chain } = await open('Include: in\\a.txt', files);
  expect(Object.values(allEffects(chain)[0].params)).toContainEqual({ id: 'in\\room.wav', name: 'room.wav' });
});

test.each([
  [`${PEAK}\nPreamp: much`, /^Line 2 of "a.txt" is skipped: the gain/],
  ['Include: a.txt', /^Line 1 of "a.txt" is skipped: that file would include itself/],
  ['My diary', /^Line 2 is skipped: that is not an EQ file\. It reads "Include: a.txt"\.$/],
  [undefined, /^Line 2 is skipped: the file "a.txt" is not at hand/],
])('a problem in or with an included file is named (%#)', async (text, warning) => {
  expect((await open(`${PEAK}\nInclude: a.txt`, { 'a.txt': text })).warnings).toEqual([expect.stringMatching(warning)]);
});
