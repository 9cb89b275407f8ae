import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { categories, entries } from 'virtual:plugin-catalog';
import plugins from 'virtual:plugins';
import { describeEffect } from './describe-effect';

const PAGE = 'docs/effects.md';
const INTRODUCTION = `# Effects

Every built-in effect, with the key that links and preset files use for it.
\`npm run reference\` writes this page from the effects themselves, so make changes there.`;

const anchorOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');

export function effectsPage(): string {
  const sections = categories
    .map((category) => {
      const keys = entries.filter((entry) => entry.category === category.name).map(({ key }) => key);
      return { ...category, effects: plugins.filter(({ key }) => keys.includes(key)) };
    })
    .filter(({ effects }) => effects.length > 0);
  const contents = sections.map(({ name, effects }) => {
    const links = effects.map((effect) => `[${effect.name}](#${anchorOf(effect.name)})`);
    return `| ${name} | ${links.join(', ')} |`;
  });
  const details = sections.flatMap(({ name, description, effects }) => [
    `## ${name}: ${description.toLowerCase()}`,
    ...effects.map(describeEffect),
  ]);
  return `${[INTRODUCTION, ['| Category | Effects |', '| --- | --- |', ...contents].join('\n'), ...details].join('\n\n')}\n`;
}

export function main(): string {
  writeFileSync(join(import.meta.dirname, '../..', PAGE), effectsPage());
  return `${PAGE} describes ${plugins.length} effects.`;
}
