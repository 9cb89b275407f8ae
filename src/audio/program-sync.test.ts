import { ProgramMirror } from '@worklet/program-mirror';
import { expect, test, vi } from 'vitest';
import { ProgramSync } from './program-sync';

const slot = (id, value, request) => ({
  id,
  type: 't',
  input: 0,
  output: 0,
  channels: 'all',
  values: [value],
  prepared: request && { request },
});

function connect(prepare) {
  const sync = new ProgramSync(prepare);
  const mirror = new ProgramMirror([]);
  return async (...program) => {
    const { orders, changed } = structuredClone(await sync.updateTo([[], program]));
    return mirror.update(orders, changed)[1];
  };
}

test('slots that did not change stay the same objects in the worklet, in their new order', async () => {
  const send = connect();
  const [a, b] = [slot(1, 0), slot(2, 0)];
  const before = await send(a, b);
  const after = await send(slot(2, 5), a);
  expect(after[1]).toBe(before[0]);
  expect(after[0].values).toEqual([5]);
});

test('a preparation is done once for each request, and its output outlasts other edits', async () => {
  const prepare = vi.fn(async (_, request) => ({ request, output: `for ${request}` }));
  const send = connect(prepare);
  await send(slot(1, 0, 'x'));
  expect((await send(slot(1, 1, 'x')))[0].prepared.output).toBe('for x');
  expect((await send(slot(1, 1, 'y')))[0].prepared.output).toBe('for y');
  expect(prepare).toHaveBeenCalledTimes(2);
});

test('a preparation that failed is tried again', async () => {
  const prepare = vi
    .fn()
    .mockResolvedValueOnce({ request: 'x', error: 'No file.' })
    .mockResolvedValue({ request: 'x', output: 1 });
  const send = connect(prepare);
  const needsFile = slot(1, 0, 'x');
  expect((await send(needsFile))[0].prepared.error).toBe('No file.');
  expect((await send(needsFile))[0].prepared).toEqual({ request: 'x', output: 1 });
});
