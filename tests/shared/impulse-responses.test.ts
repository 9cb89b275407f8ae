import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { AS_RECORDED, Convolver } from '@plugins/reverb/convolver/plugin';
import { describe, expect, test } from 'vitest';
import { effectWith, newChain } from '@/chain';
import { withFile } from '@/cli/input-file';
import { openAudio } from '@/media/open-audio';
import { readWhole } from '@/media/read-whole';
import { impulse, peakDb, renderChain, responseDb } from '@/testing';

interface Expected {
  hz: number[];
  toleranceDb: number;
  paths: Record<string, { db: number[]; peakMs: number; energyDb: number }>;
}

const FOLDER = join(import.meta.dirname, '../../../shared/files/ir');
const isPresent = existsSync(FOLDER);
const files: Record<string, Expected> = isPresent
  ? JSON.parse(readFileSync(join(FOLDER, 'expected.json'), 'utf8')).files
  : {};
const plugin = new Convolver();
const chain = newChain([effectWith(plugin, { file: { id: 'a', name: '' }, ...AS_RECORDED })]);

describe.skipIf(!isPresent).each([44_100, 48_000, 96_000, 192_000])('at %i Hz', (sampleRate) => {
  test.each(Object.entries(files))('%s sounds as it was recorded', async (name, { hz, toleranceDb, paths }) => {
    const asset = await withFile(join(FOLDER, name), async (file) => {
      const audio = await openAudio(file);
      return { sampleRate: audio.sampleRate, channels: await readWhole(audio) };
    });
    const frames = Math.ceil(((asset.channels[0].length + 500) * sampleRate) / asset.sampleRate);
    for (const [from, source] of ['L', 'R'].entries()) {
      const input = [0, 1].map((c) => impulse(frames, c === from ? 1 : 0));
      const { output, latencyFrames } = renderChain(chain, input, {
        plugins: [plugin],
        sampleRate,
        assets: new Map([['a', asset]]),
      });
      for (const [to, response] of output.entries()) {
        const path = paths[`${source}>${'LR'[to]}`];
        if (!path) {
          expect(peakDb(response)).toBeLessThan(-120);
          continue;
        }
        for (const [i, db] of path.db.entries())
          expect(Math.abs(responseDb(response, sampleRate, hz[i]) - db)).toBeLessThan(toleranceDb);
        const peak = response.reduce((best, sample, i) => (Math.abs(sample) > Math.abs(response[best]) ? i : best), 0);
        expect((1000 * (peak - latencyFrames)) / sampleRate).toBeCloseTo(path.peakMs, 1);
        // Energy counts the whole band, which changes with the rate.
        if (sampleRate !== asset.sampleRate) continue;
        expect(10 * Math.log10(response.reduce((sum, sample) => sum + sample ** 2, 0))).toBeCloseTo(path.energyDb, 1);
      }
    }
  });
});
