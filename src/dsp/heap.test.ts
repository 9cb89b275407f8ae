import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Arena } from './arena';
import { Heap } from './heap';
import { sharedHeap } from './wasm';

const MEGABYTE = 2 ** 20;

test('spans are aligned, zeroed and apart, and all memory comes back in one piece', () => {
  const heap = new Heap(MEGABYTE);
  const all = heap.freeBytes;
  const view = ({ start, bytes }) => new Uint8Array(heap.memory.buffer, start, bytes);
  const steps = fc.array(fc.oneof(fc.record({ take: fc.nat(3000) }), fc.record({ give: fc.nat() })), {
    size: 'medium',
  });
  fc.assert(
    fc.property(steps, (actions) => {
      const held = [];
      for (const { take, give } of actions) {
        if (take === undefined) {
          for (const span of held.splice(give % held.length, 1)) heap.release(span);
          continue;
        }
        const span = heap.allocate(take);
        expect(span.start % 64 === 0 && span.bytes >= take && view(span).every((byte) => byte === 0)).toBe(true);
        view(span).fill(1);
        held.push(span);
      }
      expect(heap.freeBytes + held.reduce((sum, { bytes }) => sum + bytes, 0)).toBe(all);
      const ordered = held.toSorted((a, b) => a.start - b.start);
      expect(ordered.every((span, i) => i === 0 || ordered[i - 1].start + ordered[i - 1].bytes <= span.start)).toBe(
        true,
      );
      for (const span of held) heap.release(span);
      heap.release(heap.allocate(all));
    }),
    { numRuns: 50 },
  );
});

test('a request that cannot be met is refused, and costs nothing', () => {
  const heap = new Heap(MEGABYTE);
  const all = heap.freeBytes;
  expect(() => heap.allocate(MEGABYTE)).toThrow(/more memory/);
  expect(heap.freeBytes).toBe(all);
});

test('an arena gives everything back, once, and its memory is used again', () => {
  const free = sharedHeap().freeBytes;
  const arena = new Arena();
  const arrays = [arena.float32(3).fill(1), arena.float64(5), arena.int32(0), ...arena.blocks(2)];
  expect(arrays.map(({ length }) => length)).toEqual([3, 5, 0, 128, 128]);
  arena.release();
  arena.release();
  expect(sharedHeap().freeBytes).toBe(free);
  const again = arena.float32(3);
  expect([again.byteOffset, ...again]).toEqual([arrays[0].byteOffset, 0, 0, 0]);
  arena.release();
});
