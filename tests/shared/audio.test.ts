import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Conformer } from '@/media/conform';
import { readWhole } from '@/media/read-whole';
import { readTags } from '@/media/tags';
import { joined } from '@/testing';
import { hasFfmpeg, open } from '../media/ffmpeg';

// The samples of each single file are checked by the folder's own check.mjs.

const FOLDER = join(import.meta.dirname, '../../../shared/files/audio');
const isPresent = existsSync(FOLDER);
const read = (name) => readFileSync(join(FOLDER, name));
const entriesOf = (name, field) => (isPresent ? Object.entries(JSON.parse(read(name))[field]) : []);

const TAGS = {
  track: (text) => ({ trackNumber: Number.parseInt(text, 10) }),
  replaygain_track_gain: (text) => ({ trackGainDb: Number.parseFloat(text) }),
  replaygain_track_peak: (text) => ({ trackPeak: Number(text) }),
  replaygain_album_gain: (text) => ({ albumGainDb: Number.parseFloat(text) }),
  replaygain_album_peak: (text) => ({ albumPeak: Number(text) }),
  r128_track_gain: (text) => ({ trackGainDb: text / 256 + 5 }),
};

describe.skipIf(!isPresent)('the shared audio', () => {
  test.each(entriesOf('expected.json', 'files').filter(([, { tags }]) => tags))(
    '%s has its tags',
    async (name, file) => {
      const tags = await readTags(new Blob([read(name)]));
      for (const [key, text] of Object.entries(file.tags))
        expect(tags).toMatchObject(TAGS[key]?.(text) ?? { [key]: text });
      expect([tags.cover?.type, tags.cover?.size]).toEqual([file.picture?.mime, file.picture?.bytes]);
      expect(tags.seconds).toBeCloseTo(file.frames / file.rate, 0);
    },
  );

  const sets = entriesOf('gapless/expected.json', 'sets').filter(([name]) => hasFfmpeg || name !== 'aac');
  test.each(sets)('%s tracks join without a seam, also through the resampler', async (_, set) => {
    for (const sampleRate of [set.rate, 96_000]) {
      const conformer = new Conformer({ sampleRate: set.rate, channelCount: 2 }, { sampleRate, channelCount: 2 });
      const parts = [];
      for (const { file, frames } of set.tracks) {
        const audio = await open(read(`gapless/${file}`));
        expect(audio.frames).toBe(frames);
        parts.push(conformer.push(await readWhole(audio)));
      }
      for (const [c, hz] of set.toneHz.entries()) {
        const ideal = (i) => set.amplitude * Math.sin((2 * Math.PI * hz * i) / sampleRate);
        const errors = joined(...parts.map((part) => part[c])).map((sample, i) => Math.abs(sample - ideal(i)));
        // The tone's abrupt start rings in the resampler.
        expect(errors.subarray(500).reduce((a, b) => Math.max(a, b))).toBeLessThan(set.maxError);
      }
    }
  });
});
