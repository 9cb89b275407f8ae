import { afterEach, expect, test, vi } from 'vitest';
import { withProgress } from './progress';

afterEach(() => vi.restoreAllMocks());

/** What is written while the work reports each share at its time in milliseconds, and then fails. */
async function written(isTTY, steps) {
  const texts = [];
  const clock = vi.spyOn(performance, 'now').mockReturnValue(0);
  vi.spyOn(process, 'stderr', 'get').mockReturnValue({ isTTY, write: (text) => texts.push(text) });
  const work = withProgress(async (show) => {
    for (const [ms, share] of steps) {
      clock.mockReturnValue(ms);
      show(share);
    }
    throw new Error('Stopped.');
  });
  await expect(work).rejects.toThrow('Stopped.');
  return texts.map((text) => text.replace('\r\x1b[K', '<erase>'));
}

const STEPS = [
  [500, 0.1],
  [550, 0.11],
  [2000, 0.5],
];

test('a terminal gets a bar, not too often, which is erased even after an error', async () => {
  expect(await written(true, STEPS)).toEqual([
    `<erase>${'█'.repeat(3)}${'░'.repeat(27)} 10 %`,
    `<erase>${'█'.repeat(15)}${'░'.repeat(15)} 50 %, 2 s left`,
    '<erase>',
  ]);
});

test('a pipe gets nothing', async () => {
  expect(await written(undefined, STEPS)).toEqual([]);
});
