import { expect, test } from 'vitest';
import { Saved } from './saved';

const saved = new Saved({ n: 5, text: ' -2.5', blank: ' ', word: 'loud', no: false, zero: 0, list: [{ t: 3 }] });

test('numbers are clamped, may be strings, and otherwise take the default', () => {
  const keys = ['n', 'text', 'blank', 'word', 'no', 'list', 'absent', 'constructor'];
  expect(keys.map((key) => saved.number(key, 1, -3, 4))).toEqual([4, -2.5, 1, 1, 1, 1, 1, 1]);
});

test('flags are booleans or numbers', () => {
  expect(['no', 'zero', 'n', 'word'].map((key) => saved.flag(key, true))).toEqual([false, false, true, true]);
});

test('an unknown spelling keeps the default', () => {
  expect(saved.oneOf('word', 'soft', ['soft', 'loud'])).toBe('loud');
  expect(saved.oneOf('word', 'Soft', ['Soft', 'Loud'])).toBe('Soft');
  expect(saved.oneOf('n', '1', ['1', '5'])).toBe('5');
});

test('a short or absent list leaves the defaults', () => {
  expect([0, 1].map((i) => saved.at('list').at(i).number('t', 9))).toEqual([3, 9]);
  expect([saved.at('list').length, saved.at('word').length]).toEqual([1, 0]);
});
