import fc from 'fast-check';
import { expect, test } from 'vitest';
import { differenceDb, joined, noise, peakAboveDb, peakDb, sine } from '@/testing';
import { CHUNK_FRAMES } from './messages';
import { SourceQueue } from './source-queue';

const RATE = 48_000;
const TONE = sine(RATE, 100, -6, 1);

function setUp() {
  const returned = [];
  const queue = new SourceQueue(RATE, (chunk) => returned.push(chunk));
  queue.isPlaying = true;
  let sentCount = 0;
  const send = (turn, signal, seconds = 0, size = CHUNK_FRAMES) => {
    for (let at = 0; at < signal.length; at += size, sentCount++) {
      const part = signal.subarray(at, at + size);
      const samples = new Float32Array(CHUNK_FRAMES);
      samples.set(part);
      queue.take({ type: 'chunk', turn, seconds: seconds + at / RATE, frames: part.length, samples });
    }
  };
  const heard = [];
  const play = (frames) => {
    for (let at = 0; at < frames; at += 128) {
      heard.push(new Float32Array(128).fill(9));
      queue.read([heard.at(-1)], 128);
    }
    return joined(...heard);
  };
  return { queue, send, play, unreturned: () => sentCount - returned.length };
}

test('turns in chunks of any size come out untouched and with no gap', () => {
  const signal = noise(20_000);
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 19_999 }), fc.integer({ min: 100, max: CHUNK_FRAMES }), (cut, size) => {
      const { queue, send, play, unreturned } = setUp();
      send(1, signal.subarray(0, cut), 0, size);
      send(2, signal.subarray(cut), 0, size);
      queue.take({ type: 'end', turn: 2 });
      expect(differenceDb(play(20_480), joined(signal, new Float32Array(480)))).toBe(-Infinity);
      expect([queue.turn, queue.isOver, unreturned()]).toEqual([2, true, 0]);
    }),
    { numRuns: 20 },
  );
});

test('pausing and resuming do not click, and skip nothing', () => {
  const { queue, send, play } = setUp();
  send(1, TONE);
  play(9728);
  queue.isPlaying = false;
  expect(peakDb(play(4096).subarray(-2048))).toBe(-Infinity);
  expect(queue.seconds).toBeCloseTo(9728 / RATE + 0.02, 6);
  queue.isPlaying = true;
  const heard = play(4096);
  expect(peakAboveDb(heard, RATE, 2000)).toBeLessThan(-90);
  expect(heard.at(-1)).toBe(TONE[9728 + 960 + 4095]);
});

test('a seek fades out, and comes back on the very sample', () => {
  const { queue, send, play, unreturned } = setUp();
  send(1, TONE);
  play(9728);
  queue.take({ type: 'cut', afterTurn: 0 });
  send(2, TONE.subarray(120, 120 + 2 * CHUNK_FRAMES), 120 / RATE);
  const heard = play(4096);
  expect(peakAboveDb(heard, RATE, 2000)).toBeLessThan(-90);
  expect(heard.at(-1)).toBe(TONE[120 + 4095 - 960]);
  expect([queue.turn, unreturned()]).toEqual([2, 2]);
});

test('withdrawing a later turn leaves the one that plays alone', () => {
  const { queue, send, play } = setUp();
  const [first, unwanted, wanted] = [1, 2, 3].map((seed) => noise(12_800, -6, seed));
  send(1, first);
  send(2, unwanted);
  play(1280);
  queue.take({ type: 'cut', afterTurn: 1 });
  send(3, wanted);
  queue.take({ type: 'end', turn: 3 });
  expect(differenceDb(play(24_320), joined(first, wanted))).toBe(-Infinity);
});

test('a feeder that falls behind causes a fade, not a click, and loses nothing', () => {
  const { queue, send, play } = setUp();
  send(1, TONE.subarray(0, 16_440));
  expect(peakDb(play(20_480).subarray(-2048))).toBe(-Infinity);
  expect(queue.isOver).toBe(false);
  const reached = Math.round(queue.seconds * RATE);
  send(1, TONE.subarray(16_440), 16_440 / RATE);
  const heard = play(4096);
  expect(peakAboveDb(heard, RATE, 2000)).toBeLessThan(-90);
  expect(heard.at(-1)).toBe(TONE[reached + 4095]);
});
