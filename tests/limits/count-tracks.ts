// The command reads no lists, so this stands in for it: it opens one within a library, and prints its length.

import { readFileSync } from 'node:fs';
import { PathMatcher } from '@/formats/lists/match-paths';
import { openList } from '@/formats/lists/open-list';

const [path] = process.argv.slice(2);
// Libraries often name their tracks by number alone.
const library = Array.from({ length: 10_000 }, (_, i) => `${Math.floor(i / 10)}/${i % 10}.flac`);
try {
  console.log(`${openList(readFileSync(path), path, new PathMatcher(library)).tracks.length} tracks`);
} catch (error) {
  console.log(error.message);
}
