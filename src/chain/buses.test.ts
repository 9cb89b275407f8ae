import { expect, test } from 'vitest';
import { allEffects, newChain, newEffect } from '.';
import { idsOf } from './arrange';
import { findBusFaults, makeParallel } from './buses';

/** `01L` takes the left of Main to bus 1. */
const parse = (text) =>
  text
    .split(' ')
    .map(([input, output, side]) =>
      newEffect('x', { input: +input, output: +output, channels: side ? ['LRC'.indexOf(side)] : 'all' }),
    );
const write = (chain) =>
  allEffects(chain)
    .map(({ input, output, channels }) => `${input}${output}${channels === 'all' ? '' : 'LRC'[channels[0]]}`)
    .join(' ');

test.each([
  ['00 00L', {}],
  ['01 11 10', {}],
  ['01 12 00 20', {}],
  ['01L 01R 10', {}],
  ['11 10', { 0: ['unfed'] }],
  ['01 11', { 1: ['deadEnd'] }],
  ['01 12', { 1: ['deadEnd'] }],
  ['01 10 11', { 2: ['deadEnd'] }],
  ['10 01', { 0: ['unfed'], 1: ['deadEnd'] }],
  ['22', { 0: ['unfed', 'deadEnd'] }],
  ['01L 10R', { 0: ['deadEnd'], 1: ['unfed'] }],
  ['01C 10', { 0: ['noChannels'], 1: ['unfed'] }],
])('the faults of %s, in stereo', (text, expected) => {
  const effects = parse(text);
  const faults = [...findBusFaults(effects, 2)].map(([id, found]) => [idsOf(effects).indexOf(id), found]);
  expect(Object.fromEntries(faults)).toEqual(expected);
});

test.each([
  ['00 00', [0], '01 10 00'],
  ['00 00', [0, 1], '01 11 10'],
  ['00L 00R', [0, 1], '01 11L 11R 10'],
  ['01 11 10', [1], '01 12 21 10'],
  ['01 10', [0], '01 10'],
  ['01 12 23 34 40 00', [5], '01 12 23 34 40 00'],
])('%s, with %j in parallel, is %s', (text, positions, expected) => {
  const effects = parse(text);
  const ids = positions.map((position) => effects[position].id);
  const chain = makeParallel(newChain(effects), ids, newEffect('send'), newEffect('back'));
  expect(write(chain)).toBe(expected);
  expect(findBusFaults(allEffects(chain), 2).size).toBe(0);
});
