import { expect, test } from 'vitest';
import { differenceDb, noise } from '@/testing';
import { Arena } from './arena';
import { EnvelopeFollower } from './envelope-follower';
import { Glide } from './ramp';

const RATE = 48_000;

function plainFollower(input: Float32Array, attack: number, release: number) {
  const towards = (from: number, to: number, seconds: number) => to + (from - to) * Math.exp(-1 / (seconds * RATE));
  const smoothing = Math.min(attack / 10, 0.0005);
  let [envelope, smoothed] = [0, 0];
  return input.map((sample) => {
    envelope = towards(envelope, Math.abs(sample), Math.abs(sample) > envelope ? attack - smoothing : release);
    smoothed = towards(smoothed, envelope, smoothing);
    return smoothed;
  });
}

test.each([
  [0.001, 0.02],
  [0.02, 0.001],
])('three channels match a plain follower with an attack of %d s and a release of %d s', (attack, release) => {
  const arena = new Arena();
  const follower = new EnvelopeFollower(arena, 3, RATE, new Glide(arena, attack, 1), new Glide(arena, release, 1));
  const input = [1, 2, 3].map((seed) => noise(990, -6 * seed, seed));
  const expected = input.map((channel) => plainFollower(channel, attack, release));
  const block = arena.blocks(3);
  for (let at = 0; at < 990; at += 99) {
    for (const [c, channel] of input.entries()) block[c].set(channel.subarray(at, at + 99));
    follower.process(block, 99);
    for (const [c, levels] of follower.levels.entries()) {
      expect(differenceDb(levels.subarray(0, 99), expected[c].subarray(at, at + 99))).toBeLessThan(-130);
    }
  }
  arena.release();
});
