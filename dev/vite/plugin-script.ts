import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { ScriptLine } from './plugin-list.ts';

const quote = JSON.stringify;
/** Finds the description without running the script. */
const SUPER_CALL = /\bsuper\(\s*(['"`]).+?\1\s*,\s*(['"`])(?<description>[^\\\n]*?)\2/;

/** The text of a `ListedScript`. Its files are bundled as text, untouched, and load as an installed script does. */
export function listedScript(folder: string, { path, name, category, className, hasCss }: ScriptLine): string {
  const textOf = (extension: string): string => {
    const file = join(folder, path + extension);
    if (!existsSync(file)) throw new Error(`plugins.txt lists ${name}, but there is no plugins/${path}${extension}`);
    return `(await import(${quote(`${file}?raw`)})).default`;
  };
  const texts = `code: ${textOf('.js')}, css: ${hasCss ? textOf('.css') : "''"}`;
  const { description = '' } = SUPER_CALL.exec(readFileSync(join(folder, `${path}.js`), 'utf8'))?.groups ?? {};
  const summary = quote({ name, description, className, fileName: `${basename(path)}.js` });
  return `{ ...${summary}, category: ${quote(category)}, read: async () => ({ ...${summary}, ${texts} }) }`;
}
