import { ProgramMirror } from '@worklet/program-mirror';
import { expect, test, vi } from 'vitest';
import { MOST_PREPARED_MB } from './preparation-budget';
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

test('past the limit on memory the newcomers are refused, with no work spent on them, until there is room', async () => {
  const samples = new Uint8Array(0.4 * MOST_PREPARED_MB * 2 ** 20);
  const prepare = vi.fn(async (_, request) => ({ request, output: { samples } }));
  const sync = new ProgramSync(prepare);
  const update = async (...program) =>
    (await sync.updateTo([program])).changed.map(({ id, prepared }) => [id, prepared?.error]);
  const [a, b, ...others] = Array.from({ length: 200 }, (_, id) => slot(id, 0, `file ${id}`));
  await update(a, b);

  const refusal = expect.stringContaining(`more than ${MOST_PREPARED_MB} MB`);
  expect(await update(...others, a, b)).toEqual(others.map(({ id }) => [id, refusal]));
  expect(await update(...others, a, b, slot(200, 1))).toEqual([[200, undefined]]);
  expect(prepare).toHaveBeenCalledTimes(3);
  expect(await update(others[0], a)).toEqual([[others[0].id, undefined]]);
});
