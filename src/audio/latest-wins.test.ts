import { expect, test } from 'vitest';
import { latestWins } from './latest-wins';

function failingOn(bad) {
  const done = [];
  const run = latestWins(async (value) => {
    if (value === bad) throw new Error('Provoked');
    done.push(value);
  });
  return { run, done };
}

test('of the values that arrive during a run, only the last is taken', async () => {
  const { run, done } = failingOn();
  await Promise.all([1, 2, 3].map(run));
  expect(done).toEqual([1, 3]);
});

test('a run that fails does not cost the value that waits behind it', async () => {
  const { run, done } = failingOn(1);
  await Promise.all([1, 2].map(run));
  expect(done).toEqual([2]);
  await expect(run(1)).rejects.toThrow('Provoked');
});
