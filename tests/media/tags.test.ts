import { expect, test } from 'vitest';
import { riffChunk } from '@/media/containers/chunks';
import { readTags } from '@/media/tags';
import { encode, hasFfmpeg, programme } from './ffmpeg';

test.each([
  ['UTF-8', Buffer.from('Café\0')],
  ['Latin-1', Buffer.from('Café\0', 'latin1')],
])('a WAV title in %s is read, though its list lacks the last pad byte', async (_, title) => {
  const info = riffChunk('INAM', title).subarray(0, 8 + title.length);
  expect(await readTags(new Blob([riffChunk('RIFF', 'WAVE', riffChunk('LIST', 'INFO', info))]))).toEqual({
    title: 'Café',
  });
});

test.skipIf(!hasFfmpeg)('a gain of zero and one with a decimal comma are kept', async () => {
  const options = '-f flac -metadata replaygain_track_gain=0.00 -metadata replaygain_album_gain=-3,5';
  const tags = await readTags(new Blob([encode(programme(1, 8000, 4000), 8000, options)]));
  expect(tags).toEqual({ trackGainDb: 0, albumGainDb: -3.5, seconds: 0.5 });
});

test('a file that is not audio has no tags', async () => {
  expect(await readTags(new Blob(['Just some words.']))).toEqual({});
});
