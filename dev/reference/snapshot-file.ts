import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import plugins from 'virtual:plugins';
import voices from 'virtual:voices';
import { breakingChanges, midiSnapshotOf, SNAPSHOT_FILE, type Snapshot, snapshotOf } from './snapshot';

const FILE = join(import.meta.dirname, '../..', SNAPSHOT_FILE);

export const frozenSnapshot = (): Snapshot => JSON.parse(readFileSync(FILE, 'utf8'));
export const currentSnapshot = (): Snapshot =>
  Object.fromEntries([
    ...plugins.map(({ key, params }) => [key, snapshotOf(params)]),
    ...voices.map((voice) => [`voice:${voice.key}`, midiSnapshotOf(voice)]),
  ]);

/** One parameter to a line, so that a change shows in a review. */
function toText(snapshot: Snapshot): string {
  const effects = Object.keys(snapshot)
    .sort()
    .map((key) => {
      const lines = Object.entries(snapshot[key]).map(([path, entry]) => `\n    "${path}": ${JSON.stringify(entry)}`);
      return `  "${key}": {${lines.join(',')}\n  }`;
    });
  return `{\n${effects.join(',\n')}\n}\n`;
}

/** Adds what is new to the snapshot, and refuses if anything in it would change its meaning. */
export function main(): string {
  const [frozen, current] = [frozenSnapshot(), currentSnapshot()];
  const problems = breakingChanges(frozen, current);
  if (problems.length > 0)
    throw new Error(`Saved chains would change, so nothing was written.\n${problems.join('\n')}`);
  writeFileSync(FILE, toText(current));
  const count = Object.keys(current).length;
  return `${SNAPSHOT_FILE} holds ${count} effects and voices, ${count - Object.keys(frozen).length} of them new.`;
}
