import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { cookbookFiltered, differenceDb, peakDb, rmsDb, toneDb } from '@/testing';
import { hasEbur128 } from '@/testing/ebur128';
import { measureProgramme } from '@/testing/measure-programme';
import { demoWav } from '.';
import { renderPiece } from './piece';
import { addPartial, RATE, silence } from './synthesis';

const [left, right] = renderPiece();
const middle = (side) => side.subarray(20 * RATE, 26 * RATE);

test('is at -16 LUFS, with room above its peaks', () => {
  const { integratedLufs, truePeakDb } = measureProgramme([left, right], RATE);
  expect(integratedLufs).toBeCloseTo(-16, 0);
  expect(truePeakDb).toBeLessThan(-3);
});

test('begins and ends in silence', () => {
  for (const side of [left, right]) {
    expect(peakDb(side.subarray(0, RATE / 100))).toBe(-Infinity);
    expect(peakDb(side.subarray(-RATE / 10))).toBeLessThan(-90);
  }
});

test('is balanced and wide, and survives in mono', () => {
  expect(Math.abs(rmsDb(left) - rmsDb(right))).toBeLessThan(0.5);
  const sideDb = rmsDb(left.map((x, i) => x - right[i])) - rmsDb(left.map((x, i) => x + right[i]));
  expect(sideDb).toBeGreaterThan(-14);
  expect(sideDb).toBeLessThan(-6);
});

test.each([50, 120, 300, 800, 2000, 5000, 12_000])('gives an equalizer something to work on at %i Hz', (frequency) => {
  const band = { type: 'bandPass', frequency, q: 1.4, gain: 0 };
  const filtered = cookbookFiltered(band, RATE, cookbookFiltered(band, RATE, middle(left)));
  expect(rmsDb(filtered) - rmsDb(middle(left))).toBeGreaterThan(-28);
});

test('a partial above the audible range is left out rather than folded back', () => {
  const sound = silence(0.2);
  for (const hz of [10_000, 30_000]) addPartial(sound, hz, 0.5, 1000);
  expect(toneDb(sound, RATE, 10_000)).toBeCloseTo(-6.02, 1);
  expect(toneDb(sound, RATE, 18_000)).toBeLessThan(-120);
});

test.skipIf(!hasEbur128)('ffmpeg reads the file, and finds the same samples as another rendering gave', async () => {
  const input = new Uint8Array(await demoWav().arrayBuffer());
  const { stdout, stderr } = spawnSync('ffmpeg', '-i - -af pan=mono|c0=c1 -f f32le -'.split(' '), {
    input,
    maxBuffer: 2 ** 26,
  });
  expect(`${stderr}`).toMatch(/title +: First Light/);
  expect(differenceDb(new Float32Array(Uint8Array.from(stdout).buffer), right)).toBe(-Infinity);
});
