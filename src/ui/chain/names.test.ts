import { expect, test } from 'vitest';
import { newEffect } from '@/chain';
import { describeRouting } from './names';

test.each([
  [[0, 1], 2, ''],
  [[1], 2, 'Right'],
  [[], 2, 'No channel'],
  [[2, 3], 2, 'Channel 3 + Channel 4'],
  [[2, 3], 4, 'Back left + Back right'],
  [[2, 3], 6, 'Centre + Subwoofer'],
  [[0, 1, 2, 4, 5], 6, 'All but Subwoofer'],
  [[2, 3, 4], 2, 'Channel 3 + Channel 4 + Channel 5'],
])('channels %j of %i outputs are “%s”', (channels, count, text) => {
  expect(describeRouting(newEffect('gain', { channels }), count)).toBe(text);
});
