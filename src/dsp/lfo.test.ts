import { expect, test } from 'vitest';
import { differenceDb, peakAboveDb, rmsDb } from '@/testing';
import { Arena } from './arena';
import { Lfo, type LfoOptions, type LfoWave } from './lfo';
import { waveAt } from './lfo-shapes';

const RATE = 48_000;
const SHAPES = ['sine', 'triangle', 'square', 'rampUp', 'rampDown', 'random', 'steps'] as const;

interface Run extends LfoOptions {
  readonly sampleRate?: number;
  readonly block?: number;
  readonly lead?: number;
  readonly times?: number;
}

function run(wave: LfoWave, hz: number, { sampleRate = RATE, block = 128, lead = 0, times, ...options }: Run = {}) {
  const arena = new Arena();
  const lfo = new Lfo(arena, sampleRate, { samples: arena.block().fill(hz), moving: false }, options);
  const [target, leads] = [arena.block(), arena.block().fill(lead)];
  const output = new Float32Array(sampleRate);
  for (let at = 0; at < output.length; at += block) {
    const frames = Math.min(block, output.length - at);
    lfo.advance(frames);
    lfo.fill(target, wave, frames, leads, times);
    output.set(target.subarray(0, frames), at);
  }
  arena.release();
  return output;
}

test.each([3.25, -440])('the sine at %f Hz has the phase that it is given', (hz) => {
  const output = run('sine', hz, { start: 0.1, speed: 2, lead: 0.5, times: 3 });
  const exact = output.map((_, i) => Math.sin(2 * Math.PI * (0.1 + (2 * hz * i) / RATE) + 1.5));
  expect(differenceDb(output, exact)).toBeLessThan(-120);
});

test.each([
  ['triangle', [0.512, 1, -0.512]],
  ['square', [1, 1, -1]],
  ['rampUp', [0.275, 0.551, -0.275]],
  ['rampDown', [-0.275, -0.551, 0.275]],
  ['cosine', [Math.SQRT1_2, 0, Math.SQRT1_2]],
  ['position', [0.125, 0.25, 0.875]],
] as const)('%s has its shape', (wave, heights) => {
  const output = run(wave, 1);
  expect([1, 2, 7].map((eighths) => output[(eighths * RATE) / 8])).toEqual(heights.map((y) => expect.closeTo(y, 2)));
  expect(Math.max(...output)).toBeCloseTo(1, 4);
});

test.each(['sine', 'triangle', 'square', 'rampUp', 'rampDown'] as const)('%s is drawn as it sounds', (shape) => {
  const output = run(shape, 2);
  const drawn = output.map((_, i) => waveAt(shape, (2 * i) / RATE));
  expect(differenceDb(output, drawn)).toBeLessThan(-100);
});

test.each(SHAPES)('%s does not click, and is the same in any blocks', (shape) => {
  const output = run(shape, 5);
  expect(peakAboveDb(output, RATE, 2000)).toBeLessThan(-90);
  expect(differenceDb(output, run(shape, 5, { block: 7 }))).toBe(-Infinity);
});

test('random values are even, and follow the seed but not the sample rate', () => {
  const output = run('steps', 2000, { seed: 0.3 });
  expect(rmsDb(output)).toBeCloseTo(-4.9, 0);
  const faster = run('steps', 2000, { seed: 0.3, sampleRate: 2 * RATE }).filter((_, i) => i % 2 === 0);
  expect(differenceDb(output, faster)).toBeLessThan(-50);
  for (const other of [run('steps', 2000, { seed: 0.4 }), run('steps', 2000, { seed: 0.3, times: 2 })]) {
    expect(Math.abs(output.reduce((sum, value, i) => sum + value * other[i], 0)) / RATE).toBeLessThan(0.03);
  }
});
