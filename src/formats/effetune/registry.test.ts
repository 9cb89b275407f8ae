import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ALL_CONVERTERS } from './registry';

test('the manual lists exactly the effects that are converted, and none has two converters', () => {
  const manual = readFileSync(new URL('../../../docs/effetune.md', import.meta.url), 'utf8');
  const rows = manual.split('## Effects')[1].split('\n## ')[0].match(/^\|.*/gm) ?? [];
  const listed = rows.slice(2).flatMap((row) => row.split('|')[1].trim().split(', '));
  expect(ALL_CONVERTERS.map(([name]) => name).sort()).toEqual([...new Set(listed)].sort());
});
