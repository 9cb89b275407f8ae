import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chunk, midiFile, tempo } from '@/testing/midi-files';
import { openAudio } from '../open-audio';
import { readTags } from '../tags';

const open = (bytes) => openAudio(new Blob([Uint8Array.from(bytes)]));
const startsOf = async (bytes) =>
  (await open(bytes)).score.filter(({ status }) => status >> 4 === 9).map(({ seconds }) => Number(seconds.toFixed(9)));
const NOTES = [
  [0, 0x90, 60, 100],
  [500, 62, 100],
  [500, 64, 100],
  [250, 64, 0],
];
const SONG = midiFile([
  [[0, 0xff, 3, 2, 72, 105], tempo(750, 60)],
  [[0, 0xf0, 2, 1, 0xf7], [0, 0xc0, 5], [0, 0xe0, 3, 70], ...NOTES],
]);

test('a tempo change in one track times the others, and there is room after the end', async () => {
  expect(await startsOf(SONG)).toEqual([0, 0.5, 1.25]);
  const file = await open(SONG);
  expect(file).toMatchObject({
    formatName: 'MIDI',
    sampleRate: 48_000,
    channelCount: 2,
    frames: 3.75 * 48_000,
    warnings: [],
  });
  expect(file.score[0]).toEqual({ seconds: 0, status: 0xe0, first: 3, second: 70 });
  expect(file.score.at(-1)).toEqual({ seconds: 1.75, status: 0xb0, first: 123, second: 0 });
  expect(await readTags(new Blob([SONG]))).toEqual({ seconds: 3.75 });
});

test('SMPTE time ignores the tempo', async () => {
  expect(await startsOf(midiFile([[tempo(0, 60), ...NOTES]], 0xe728))).toEqual([0, 0.5, 1]);
  expect(await startsOf(midiFile([[[3000, 0x90, 60, 1]]], 0xe364))).toEqual([1.001]);
});

test('unknown chunks and padding at the end change nothing', async () => {
  const padded = [...SONG.subarray(0, 14), ...chunk('XFIH', [1, 2, 3]), ...SONG.subarray(14), 0x1a, 0x1a];
  expect((await open(padded)).score).toEqual((await open(SONG)).score);
});

test('a file with no notes says so', async () => {
  expect((await open(midiFile([[]]))).warnings).toEqual(['The MIDI file has no notes.']);
});

test.each([
  ['its header is incomplete', SONG.subarray(0, 11)],
  ['track 2 of 2 is missing or cut short', SONG.subarray(0, -3)],
  ['it has no tracks', midiFile([])],
  ['its time division is zero', midiFile([NOTES], 0)],
  ['format 2', SONG.with(9, 2)],
  ['track 1 holds an event that makes no sense', midiFile([[[0, 60, 100]]])],
  ['track 1 holds an event that makes no sense', midiFile([[[0, 0x90, 200, 100]]])],
  // A length that overflows to -8, and so leads back to its own event.
  ['track 1 holds an event that makes no sense', midiFile([[[0, 0xff, 1, 0x8f, 0xff, 0xff, 0xff, 0x78]]])],
  ['over 6 hours', midiFile([[[0x0fffffff, 0x90, 60, 100]]])],
])('refuses a file and says: %s', async (reason, bytes) => {
  await expect(open(bytes)).rejects.toThrow(reason);
});

test('a mutated file gives a sound score or a clear error', async () => {
  const changes = fc.array(fc.tuple(fc.integer({ min: 4, max: SONG.length - 1 }), fc.nat(255)), {
    minLength: 1,
    maxLength: 5,
  });
  const property = fc.asyncProperty(changes, async (changes) => {
    const result = await open(changes.reduce((bytes, [at, byte]) => bytes.with(at, byte), SONG)).catch(
      (error) => error,
    );
    if (result instanceof Error)
      return void expect(result.message).toMatch(/^(The MIDI file is damaged: |It is a MIDI file of format)/);
    const times = result.score.map(({ seconds }) => seconds);
    expect(times).toEqual(times.filter(Number.isFinite).toSorted((a, b) => a - b));
    expect(
      result.score.flatMap(({ first, second }) => [first, second]).filter((byte) => byte !== (byte & 127)),
    ).toEqual([]);
  });
  await fc.assert(property, { numRuns: 1000 });
});
