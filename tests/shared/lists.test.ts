import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { PathMatcher } from '@/formats/lists/match-paths';
import { openList } from '@/formats/lists/open-list';
import { openAudio } from '@/media/open-audio';

const FOLDER = join(import.meta.dirname, '../../../shared/files/lists');
const isPresent = existsSync(FOLDER);
const read = (name) => readFileSync(join(FOLDER, name));
const { rate, files } = isPresent ? JSON.parse(read('expected.json')) : { files: {} };

const namesOneOf = (text, words) => words.some((word) => text.includes(word));

describe.skipIf(!isPresent)('the shared lists', () => {
  test.each(Object.entries(files))('%s', async (name, expected) => {
    const open = () => openList(read(name), name, new PathMatcher(readdirSync(FOLDER, { recursive: true })));
    if (expected.error) {
      for (const words of expected.error) expect(open).toThrow(new RegExp(words.join('|')));
      return;
    }
    const { title, tracks, warnings } = open();
    if (expected.album) expect(title).toBe(expected.album);
    expect(warnings.length > 0).toBe('warning' in expected);
    for (const words of expected.warning ?? []) expect(namesOneOf(warnings.join(), words)).toBe(true);

    const actual = [];
    for (const { path, startSeconds = 0, endSeconds, ...details } of tracks) {
      const startFrame = Math.round(startSeconds * rate);
      const end = endSeconds ? Math.round(endSeconds * rate) : (await openAudio(new Blob([read(path)]))).frames;
      actual.push({ ...details, file: path, startFrame, frames: end - startFrame });
    }
    expect(actual).toMatchObject(expected.tracks.map(({ toneHz: _, ...track }) => track));
  });
});
