import plugins from 'virtual:plugins';
import { expect, test } from 'vitest';
import type { Channels } from '@/dsp';
import { FACTORY_CHAINS, type FactoryChainName } from '@/formats/factory';
import { factoryChain } from '@/formats/factory/chains';
import { renderPiece } from '@/media/demo/piece';
import { RATE } from '@/media/demo/synthesis';
import { peakDb, renderChain, sine, toneDb } from '@/testing';
import { measureProgramme } from '@/testing/measure-programme';

const names = Object.keys(FACTORY_CHAINS) as FactoryChainName[];
const piece = renderPiece();
const dryLufs = measureProgramme(piece, RATE).integratedLufs;

const play = (name: FactoryChainName, input: Channels) =>
  renderChain(factoryChain(name), input, { plugins, sampleRate: RATE }).output;

test('every description fits on one line of the list', () => {
  expect(Object.values(FACTORY_CHAINS).filter((text) => text.length > 40)).toEqual([]);
});

test.each(names)('"%s" leaves the demo piece within 1 LU, and does not clip', { timeout: 60_000 }, (name) => {
  const { integratedLufs, truePeakDb } = measureProgramme(play(name, piece), RATE);
  expect(Math.abs(integratedLufs - dryLufs)).toBeLessThan(1);
  expect(truePeakDb).toBeLessThan(0);
});

test.each(names)('"%s" does not clip a master that is squashed against full scale', (name) => {
  const loud = piece.map((samples) => samples.subarray(20 * RATE, 22 * RATE).map((x) => Math.tanh(6 * x)));
  expect(Math.max(...play(name, loud).map(peakDb))).toBeLessThanOrEqual(0);
});

test("Karaoke takes 18 dB off the centre in the voice's range, against the bass and the sides", () => {
  const levelDb = (hz: number, rightPhase: number) =>
    toneDb(play('Karaoke', [sine(RATE, hz, -20, 0.3), sine(RATE, hz, -20, 0.3, rightPhase)])[0], RATE, hz);
  for (const hz of [400, 1000, 3000]) {
    expect(levelDb(hz, 0)).toBeLessThan(Math.min(levelDb(60, 0), levelDb(hz, Math.PI)) - 18);
  }
});
