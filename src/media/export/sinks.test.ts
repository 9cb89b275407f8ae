import { expect, test } from 'vitest';
import { WriteBehind } from './sinks';

test('one write is under way at a time, in order, and the header comes last', async () => {
  const log = [];
  const writer = new WriteBehind({
    async write(bytes, position) {
      log.push(`${bytes.length} at ${position}`);
      await new Promise(setImmediate);
      log.push('done');
    },
  });
  await writer.append(new Uint8Array(4));
  expect(log).toEqual(['4 at 0']);
  await writer.append(new Uint8Array(0));
  await writer.append(new Uint8Array(3));
  await writer.finish(new Uint8Array(4));
  expect(log).toEqual(['4 at 0', 'done', '3 at 4', 'done', '4 at 0', 'done']);
});

test.each(['append', 'finish'])('a write that fails is thrown by the next %s', async (call) => {
  const writer = new WriteBehind({ write: () => Promise.reject(new Error('The disk is full.')) });
  await writer.append(new Uint8Array(4));
  await writer.settled;
  await expect(writer[call](new Uint8Array(4))).rejects.toThrow('The disk is full.');
});
