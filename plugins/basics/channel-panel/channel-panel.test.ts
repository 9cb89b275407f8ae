import { expect, test } from 'vitest';
import { impulse, peakDb, render, renderFully } from '@/testing';
import { ChannelPanel } from './plugin';

const RATE = 48_000;
const impulses = (count: number) => Array.from({ length: count }, () => impulse(400));

test('gives each channel its own level, delay and polarity', () => {
  const channels = [{ gain: -20 }, { delay: 4.5, invert: true }];
  const { output, latencyFrames } = renderFully(new ChannelPanel(), RATE, impulses(2), { channels });
  expect(output[0][latencyFrames]).toBeCloseTo(0.1, 6);
  expect(output[1][latencyFrames + 216]).toBe(-1);
});

test.each([
  { rule: 'a mute silences its channel', channels: [{}, { mute: true }], heard: [true, false, true] },
  { rule: 'a solo overrides a mute', channels: [{}, { mute: true, solo: true }], heard: [false, true, false] },
  {
    rule: 'a solo on an absent channel does nothing',
    channels: [{}, {}, {}, { solo: true }],
    heard: [true, true, true],
  },
])('$rule', ({ channels, heard }) => {
  const output = render(new ChannelPanel(), RATE, impulses(3), { channels });
  expect(output.map((channel) => peakDb(channel) > -Infinity)).toEqual(heard);
});
