import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Marked } from 'marked';
import type { Plugin } from 'vite';
import { CONTENT_POLICY } from '../../src/cli/content-policy.ts';

const ROOT = join(import.meta.dirname, '../..');
const read = (path: string): string => readFileSync(join(ROOT, path), 'utf8');

/** As GitHub names a heading's anchor, so that one link works in both places. */
const anchorOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\w\s-]/g, '')
    .replace(/\s/g, '-');

const markdown = new Marked({
  renderer: {
    heading({ tokens, depth, text }) {
      return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
    },
    link({ href, tokens }) {
      const text = this.parser.parseInline(tokens);
      // The source tree is not part of the site.
      return href.startsWith('../') ? text : `<a href="${href.replace(/^([\w-]+)\.md/, '$1.html')}">${text}</a>`;
    },
  },
});

/** The pages of docs/, by file name and title, in the order of the README's table. */
function listPages(): [name: string, title: string][] {
  const listed = [...read('README.md').matchAll(/^\| \[([^\]]+)\]\(docs\/([\w-]+)\.md\)/gm)];
  return listed
    .map(([, title, name]): [string, string] => [name, title])
    .filter(([name]) => existsSync(join(ROOT, `docs/${name}.md`)));
}

function toPage(name: string, title: string, pages: readonly [string, string][]): string {
  const links = pages.map(
    ([other, text]) => `<a href="${other}.html"${other === name ? ' aria-current="page"' : ''}>${text}</a>`,
  );
  const body = (markdown.parse(read(`docs/${name}.md`)) as string).replace(/<(table|pre)>/g, '<$1 tabindex="0">');
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${CONTENT_POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · Tonepath</title>
<link rel="icon" href="../icon.svg" type="image/svg+xml">
<link rel="stylesheet" href="help.css">
<header><a href="../">Tonepath</a><a class="to-pages" href="#help-pages">All help pages</a></header>
<main>${body}</main>
<nav id="help-pages" aria-label="Help pages">${links.join('')}</nav>
</html>`;
}

/** Builds docs/ into help/, so that the manual is in the app and works offline. */
export function helpPages(): Plugin {
  return {
    name: 'tonepath:help-pages',
    generateBundle() {
      const pages = listPages();
      const emit = (file: string, source: string): void =>
        void this.emitFile({ type: 'asset', fileName: `help/${file}`, source });
      for (const [name, title] of pages) emit(`${name}.html`, toPage(name, title, pages));
      emit('help.css', read('src/ui/styles/theme.css') + read('src/ui/styles/help.css'));
    },
  };
}
