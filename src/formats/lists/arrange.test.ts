import { expect, test } from 'vitest';
import { arrange } from './arrange';

const PATHS = ['a/1', 'a/2', 'b/image', 'c/1'];
const playlist = (path, paths, isChosen = false) => ({ path, isChosen, tracks: paths.map((path) => ({ path })) });
const sheet = (path) => ({
  path,
  isChosen: false,
  tracks: [0, 9].map((startSeconds) => ({ path: 'b/image', startSeconds })),
});
const order = (...lists) => arrange(PATHS, lists).map(({ path, startSeconds = '' }) => `${path}${startSeconds}`);

test('a chosen playlist comes first, and the other files follow', () => {
  expect(order(playlist('x.m3u', ['c/1', 'a/2', 'c/1'], true))).toEqual(['c/1', 'a/2', 'c/1', 'a/1', 'b/image']);
});

test('an image with two sheets and a playlist plays once, in its place', () => {
  const lists = [playlist('b/x.m3u', ['b/image']), sheet('b/x.cue'), sheet('b/x.utf8.cue')];
  expect(order(...lists)).toEqual(['a/1', 'a/2', 'b/image0', 'b/image9', 'c/1']);
});

test('in a library, an album follows its own playlist, and a selection changes nothing', () => {
  const lists = [playlist('best.m3u', ['c/1', 'a/1']), playlist('a/x.m3u', ['a/2', 'a/1'])];
  expect(order(...lists)).toEqual(['a/2', 'a/1', 'b/image', 'c/1']);
});
