import { expect, test } from 'vitest';
import { DRY, offsetText } from './offset-text';

test.each([
  [[1, 0.5, 1], [0, 1], true, 'B was 6.0 LU louder'],
  [[0.25, 0.5, 1], [0, 1], true, 'A was 6.0 LU louder'],
  [[0.5, 0.501, 1], [0, 1], true, 'Equally loud'],
  [[1, NaN, 0.1], [0, DRY], false, 'The bypass was 20.0 LU louder'],
  [[NaN, 0.5, 1], [1, DRY], false, 'The chain was 6.0 LU louder'],
  [[NaN, 1, 1], [0, 1], true, 'A is silent'],
  [[NaN, NaN, 1], [0, 1], true, 'Both are silent'],
  [[NaN, NaN, NaN], [0, 1], true, 'Measuring…'],
])('factors %j of sides %j', (factors, pair, hasLetters, text) => {
  expect(offsetText(factors, pair, hasLetters)).toBe(text);
});
