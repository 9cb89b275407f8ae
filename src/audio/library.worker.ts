// Reads files for the page: tags, waveforms, impulse responses. Nothing here is on the way to the speakers.

import { expose } from 'comlink';
import type { AudioFile } from '@/media/open-audio';
import { readWhole } from '@/media/read-whole';
import type { Tags } from '@/media/tags';
import { keepAsset } from '@/storage/assets';
import { type AudioSource, blobOf } from './turn';
import { scanWaveform } from './waveform';

async function withAudio<Result>(
  source: AudioSource,
  use: (file: AudioFile) => Result | Promise<Result>,
): Promise<Result> {
  const { openAudio } = await import('@/media/open-audio');
  const file = await openAudio(await blobOf(source));
  try {
    return await use(file);
  } finally {
    file.close();
  }
}

/** Four channels of 20 s at 384 kHz, and a little more. */
const MOST_ASSET_SAMPLES = 2 ** 25;

let newestScan = 0;

const calls = {
  async tags(source: AudioSource, withCover: boolean): Promise<Tags> {
    const { readTags } = await import('@/media/tags');
    return readTags(await blobOf(source), { skipCover: !withCover });
  },

  /** Shows the levels as they grow. A later call ends it. */
  waveform(
    source: AudioSource,
    from: number,
    to: number | undefined,
    show: (levels: Float32Array) => void,
  ): Promise<void> {
    const scan = ++newestScan;
    return withAudio(source, async (file) => {
      for await (const levels of scanWaveform(file, from, to)) {
        if (scan !== newestScan) return;
        show(levels);
      }
    });
  },

  importAsset(source: Blob): Promise<string> {
    return withAudio(source, async (file) => {
      if (file.score) throw new Error('It is a MIDI file, which holds notes and no sound.');
      if (file.frames * file.channelCount > MOST_ASSET_SAMPLES)
        throw new Error('It is far too long for an effect to hold.');
      return keepAsset({ sampleRate: file.sampleRate, channels: await readWhole(file) });
    });
  },

  demo: async (): Promise<Blob> => (await import('@/media/demo')).demoWav(),
};

export type LibraryCalls = typeof calls;
expose(calls);
