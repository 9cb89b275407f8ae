import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { runCapped } from './command';

const folder = mkdtempSync(join(tmpdir(), 'tonepath-'));
afterAll(() => rmSync(folder, { recursive: true }));
beforeAll(() =>
  build({
    configFile: false,
    logLevel: 'error',
    publicDir: false,
    resolve: { alias: { '@': join(import.meta.dirname, '../../src') } },
    build: {
      ssr: join(import.meta.dirname, 'count-tracks.ts'),
      outDir: folder,
      emptyOutDir: false,
      rolldownOptions: { output: { entryFileNames: 'count.mjs' } },
    },
  }),
);

const wholeLibrary = () => Array.from({ length: 100_000 }, (_, i) => `${Math.floor(i / 10) % 1000}/${i % 10}.flac`);

test.each([
  ['m3u', 'at the limit', () => wholeLibrary().join('\n'), /^100000 tracks/],
  ['m3u', 'with too many tracks', () => 'a.wav\n'.repeat(100_001), /limit is 100000/],
  ['m3u', 'with too many lines', () => `${'\n'.repeat(16_000_000)}a.wav`, /up to 250000 lines/],
  ['m3u', 'that is too large', () => 'a'.repeat(2 ** 24 + 1), /larger than 16 MB/],
  ['cue', 'with too many tracks', () => 'TRACK 1 AUDIO\n'.repeat(2001), /more than 2000 tracks/],
  // Each of these would take a pattern that backtracks many minutes.
  ['m3u', 'full of control characters', () => `a${'\x01'.repeat(1_000_000)}b`, /Not found/],
  ['cue', 'full of spaces', () => `FILE a${' '.repeat(1_000_000)}b\nTRACK 1 AUDIO\nINDEX 01 0:0:0`, /Not found/],
])('a list (.%s) %s gets its answer within the caps', (extension, _, make, answer) => {
  writeFileSync(join(folder, `list.${extension}`), make());
  expect(runCapped(folder, ['count.mjs', `list.${extension}`]).stdout).toMatch(answer);
});
