import { execFileSync } from 'node:child_process';
import plugins from 'virtual:plugins';
import { beforeAll, expect, test } from 'vitest';
import { withBundle } from './bundle.js';

// With one thread, V8 optimizes at the same moments in every run. The rest makes it do so early, in either version.
const EARLY = process.versions.node.startsWith('20.')
  ? ['--interrupt-budget=8000']
  : ['--invocation-count-for-turbofan=200', '--no-maglev'];
const FLAGS = ['--single-threaded', ...EARLY, '--expose-gc', '--min-semi-space-size=32'];

let bytes: Record<string, Record<string, number>>;
beforeAll(async () => {
  bytes = JSON.parse(await withBundle('allocation.ts', (path) => execFileSync(process.execPath, [...FLAGS, path])));
}, 300_000);

const allocating = (group) => Object.entries(group).filter(([, count]) => count !== 0);

test.each(['resting', 'modulated'])('no effect allocates while its settings are %s', (group) => {
  expect(Object.keys(bytes[group])).toHaveLength(plugins.length);
  expect(allocating(bytes[group])).toEqual([]);
});

test('the deck and the output stage do not allocate', () => {
  expect(allocating(bytes.player)).toEqual([]);
});

test('one boxed number in each block is seen', () => {
  expect(bytes.boxing).toBeGreaterThanOrEqual((12 * 48_000) / 128);
});
