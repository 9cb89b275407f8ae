import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '@/dsp';
import { Queue } from './queue';
import { newTrack } from './track';

const track = (path, hasSource = true) => newTrack({ path, source: hasSource ? new Blob([path]) : undefined });
const paths = (tracks) => tracks.map(({ path }) => path).join(' ');

function queueOf(names, seed = 1) {
  const random = new Random(seed);
  const queue = new Queue(() => Math.abs(random.next()));
  return [queue, ...queue.add(names.split(' ').map((name) => track(name))).added];
}

test.each([
  ['off', 'c'],
  ['all', 'c a b c'],
  ['one', 'b b b b'],
])('with repeat %s, what follows is "%s"', (repeat, expected) => {
  const [queue, , b] = queueOf('a b c');
  queue.repeat.value = repeat;
  expect(paths(queue.upcoming(b, 4))).toBe(expected);
});

test('broken tracks are skipped both ways, and a queue of nothing else ends', () => {
  const [queue, a, b, c] = queueOf('a b c');
  queue.repeat.value = 'all';
  queue.setProblem(b.id, 'Damaged.');
  expect([queue.neighbour(a.id, 1), queue.neighbour(c.id, -1), queue.neighbour(a.id, -1)]).toEqual([c, a, c]);
  for (const { id } of [a, c]) queue.setProblem(id, 'Damaged.');
  expect(queue.upcoming(a, 5)).toEqual([]);
});

test('shuffle plays every other track once, and keeps its order when the queue is edited', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 1e6 }), fc.nat(7), (seed, index) => {
      const [queue, ...tracks] = queueOf('a b c d e f g h', seed);
      queue.shuffle(true, tracks[index]);
      const rest = queue.upcoming(tracks[index], 99);
      expect(new Set([tracks[index], ...rest])).toEqual(new Set(tracks));
      queue.remove(rest[0].id);
      queue.move(rest[3].id, 0);
      expect(queue.upcoming(tracks[index], 99)).toEqual(rest.slice(1));
    }),
  );
});

test('files that are picked again return to their places, and namesakes from another album do not', () => {
  const queue = new Queue();
  queue.tracks.value = ['one/01.flac', 'one/02.flac', 'one/03.flac', 'one/03.flac'].map((path) => track(path, false));
  const { added, found } = queue.add(['two/01.flac', '02.flac', 'one/03.flac'].map((path) => track(path)));
  expect(paths(found)).toBe('one/02.flac one/03.flac one/03.flac');
  expect(paths(added)).toBe('two/01.flac');
  expect(queue.tracks.value.map(({ source }) => Boolean(source))).toEqual([false, true, true, true, true]);
});
