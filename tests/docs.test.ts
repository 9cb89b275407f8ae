import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const PAGES = readdirSync('docs')
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

test('the README lists every page, which also puts it into the help', () => {
  const readme = readFileSync('README.md', 'utf8');
  expect(PAGES.filter((page) => !readme.includes(`](${page}) |`))).toEqual([]);
});

test.each(['README.md', ...PAGES])('every link in %s leads to a file', (page) => {
  const prose = readFileSync(page, 'utf8').replace(/```[^`]*```|`[^`\n]*`/g, '');
  const targets = [...prose.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, path]) => join(dirname(page), path));
  expect(targets.filter((path) => !existsSync(path))).toEqual([]);
});
