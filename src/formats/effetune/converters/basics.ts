import { Balance } from '@plugins/basics/balance/plugin';
import { ChannelPanel } from '@plugins/basics/channel-panel/plugin';
import { DcOffset } from '@plugins/basics/dc-offset/plugin';
import { Gain } from '@plugins/basics/gain/plugin';
import { Matrix } from '@plugins/basics/matrix/plugin';
import { Mute } from '@plugins/basics/mute/plugin';
import { Polarity } from '@plugins/basics/polarity/plugin';
import { TimeAlignment } from '@plugins/basics/time-alignment/plugin';
import { effectWith } from '@/chain';
import { gainToDb } from '@/dsp/decibels';
import { MAX_CHANNELS } from '@/dsp/limits';
import type { Converter, Converters } from '../converter';

const matrix: Converter = (saved, { channelCount }) => {
  const size = channelCount === 'all' ? MAX_CHANNELS : 2;
  // Each connection is an optional "p" for inverted polarity and two digits. Repeated ones add up.
  const sums = new Map<string, number>();
  for (const [, inverted, ends] of saved.text('mx', '0011').matchAll(/(p?)(\d\d)/g)) {
    sums.set(ends, (sums.get(ends) ?? 0) + (inverted ? -1 : 1));
  }
  const connections = [...sums].flatMap(([ends, sum]) => {
    const [from, to] = [...ends].map((digit) => Number(digit) + 1);
    return sum !== 0 && from <= size && to <= size ? { from, to, gain: gainToDb(Math.abs(sum)), invert: sum < 0 } : [];
  });
  return effectWith(new Matrix(), { size, connections });
};

const channelPanel: Converter = (saved) => {
  // A value is in a list, or under a key numbered from 1, which wins.
  const flag = (key: string, c: number): boolean => saved.flag(`${key}${c + 1}`, saved.at(key).flag(c, false));
  const number = (key: string, c: number, min: number, max: number): number =>
    saved.number(`${key}${c + 1}`, saved.at(key).number(c, 0, min, max), min, max);
  const leaderOf = (c: number): number => (c > 0 && flag('l', c - 1) ? leaderOf(c - 1) : c);
  const channels = Array.from({ length: MAX_CHANNELS }, (_, c) => leaderOf(c)).map((c) => ({
    gain: number('v', c, -20, 10),
    delay: number('d', c, 0, 30),
    mute: flag('m', c),
    solo: flag('s', c),
  }));
  return effectWith(new ChannelPanel(), { channels });
};

export const converters: Converters = {
  'DC Offset': (saved) => effectWith(new DcOffset(), { offset: 100 * saved.number('of', 0, -1, 1) }),
  Matrix: matrix,
  'MultiChannel Panel': channelPanel,
  Mute: () => effectWith(new Mute()),
  'Polarity Inversion': () => effectWith(new Polarity()),
  'Stereo Balance': (saved) => effectWith(new Balance(), { balance: 100 * saved.number('bl', 0, -1, 1) }),
  'Time Alignment': (saved) => effectWith(new TimeAlignment(), { delay: saved.number('dl', 0, 0, 100) }),
  Volume: (saved) => effectWith(new Gain(), { gain: saved.number('vl', 0, -60, 24) }),
};
