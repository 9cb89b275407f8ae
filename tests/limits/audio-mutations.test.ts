import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openAudio } from '@/media/open-audio';
import { readTags } from '@/media/tags';
import { hasFfmpeg, programme, withEncoded } from '../media/ffmpeg';
import { expectPlain, mutatedBytes, RUNS, resultOrRefusal } from './mutation';

const MOST_FRAMES_READ = 20_000;

const FILES = withEncoded(
  [
    '-f wav -c:a pcm_s24le -metadata title=Café',
    '-f wav -c:a pcm_f32le -rf64 always',
    '-f aiff -c:a pcm_f32be',
    '-f flac -frame_size 512',
    '-f ogg -c:a flac',
    '-f matroska -c:a flac',
    '-f mp4 -c:a flac -strict -2',
    '-f ipod -c:a alac',
    '-f mp4 -c:a alac -movflags frag_keyframe+empty_moov',
    '-f matroska -c:a alac',
    '-f mp4 -c:a libopus',
    '-f webm -c:a libvorbis',
    '-f webm -c:a libopus',
    '-f ogg -c:a libvorbis -page_duration 20000',
    '-f opus -page_duration 20000',
    '-f mp3',
    '-f mp2',
    '-f adts',
    '-f ipod',
  ].map((options) => ({ options, sampleRate: 48_000, channels: programme(2, 48_000, 5000) })),
);

/** AAC is decoded by the browser or by ffmpeg, and only its containers are ours. */
function aacDecoder() {
  throw new Error('It needs a decoder for AAC.');
}

async function readSome(file) {
  const audio = await openAudio(file, { aacDecoder });
  try {
    let left = Math.min(audio.frames, MOST_FRAMES_READ);
    for await (const [channel] of audio.read(audio.frames - left)) left -= channel.length;
    return { left, warnings: audio.warnings };
  } finally {
    audio.close();
  }
}

test.skipIf(!hasFfmpeg).each(FILES)('a damaged file ($options) gives all its frames, or a sentence', ({ bytes }) =>
  fc.assert(
    fc.asyncProperty(mutatedBytes(bytes), async (damaged) => {
      const file = new Blob([damaged]);
      const { left = 0, warnings = [] } = (await resultOrRefusal(() => readSome(file))) ?? {};
      expect(left).toBe(0);
      for (const warning of warnings) expectPlain(warning);
      expect(await readTags(file)).toBeTypeOf('object');
    }),
    { numRuns: 25 * RUNS },
  ),
);
