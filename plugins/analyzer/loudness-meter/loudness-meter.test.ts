import { expect, test } from 'vitest';
import { effectWith, newChain } from '@/chain';
import { Arena } from '@/dsp';
import { joined, renderChain, renderFully, sine } from '@/testing';
import { LoudnessMeter } from './plugin';
import { READING_LENGTH, readLoudness } from './reading';

const RATE = 16_000;
const plugin = new LoudnessMeter();
const loudThenQuiet = joined(sine(RATE, 1000, -20, 10), sine(RATE, 1000, -26, 10.05));
const input = [loudThenQuiet, loudThenQuiet];
/** The mean of the two powers. */
const BOTH_LUFS = -22.04;

const lastReading = ({ measurements }) => readLoudness(measurements.findLast((numbers) => numbers.length > 0));

test('shows the figures and the history of a tone that drops by 6 dB', () => {
  const reading = lastReading(renderFully(plugin, RATE, input));
  expect(reading.momentary).toBeCloseTo(-26, 1);
  expect(reading.shortTerm).toBeCloseTo(-26, 1);
  expect(reading.integrated).toBeCloseTo(BOTH_LUFS, 1);
  expect(reading.rangeHigh - reading.rangeLow).toBeCloseTo(6, 1);
  expect(reading.truePeakDb).toBeCloseTo(-20, 1);
  expect(reading.seconds).toBe(20);
  expect(reading.shortTerms.at(-110)).toBeCloseTo(-20, 1);
  expect(reading.momentaries.at(-210)).toBe(-Infinity);
});

test('counts what played while no one was looking', () => {
  const host = { arena: new Arena(), sampleRate: RATE, channelCount: 2, watched: false };
  const processor = new plugin.Processor({}, host);
  const block = host.arena.blocks(2);
  for (let at = 0; at < 20 * RATE; at += 128) {
    for (const channel of block) channel.set(loudThenQuiet.subarray(at, at + 128));
    processor.process(block, 128);
  }
  host.arena.release();
  const numbers = new Float32Array(READING_LENGTH);
  expect(processor.measure(numbers)).toBe(READING_LENGTH);
  expect(readLoudness(numbers).integrated).toBeCloseTo(BOTH_LUFS, 1);
});

test('a reset forgets the past, and a new target does not', () => {
  const effect = effectWith(plugin);
  const events = [
    { atMs: 11_000, resetsMeasurements: true },
    { atMs: 15_000, chain: newChain([{ ...effect, params: plugin.params.write({ target: -23 }) }]) },
  ];
  const reading = lastReading(renderChain(newChain([effect]), input, { plugins: [plugin], sampleRate: RATE, events }));
  expect(reading.integrated).toBeCloseTo(-26, 1);
  expect(reading.truePeakDb).toBeCloseTo(-26, 1);
  expect(reading.seconds).toBe(9);
  expect(Math.max(...reading.momentaries)).toBeCloseTo(-26, 1);
});
