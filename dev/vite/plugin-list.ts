export interface ListedCategory {
  readonly name: string;
  readonly description: string;
}

export interface ListedPlugin {
  /** `category/effect`, relative to plugins/. */
  readonly folder: string;
  readonly category: string;
}

/** From a line in EffeTune's form: `folder/file: Display Name | Category | ClassName | css`. */
export interface ScriptLine {
  /** Relative to plugins/, with no extension. */
  readonly path: string;
  readonly name: string;
  readonly category: string;
  readonly className: string;
  readonly hasCss: boolean;
}

export interface PluginList {
  readonly categories: ListedCategory[];
  readonly plugins: ListedPlugin[];
  readonly scripts: ScriptLine[];
}

export const folderName = (name: string): string => name.toLowerCase().replace(/[^a-z0-9]+/g, '-');

/** Reads plugins.txt. An effect belongs to the category that its parent folder is named after. */
export function parsePluginList(text: string): PluginList {
  const list: PluginList = { categories: [], plugins: [], scripts: [] };
  let section = '';
  for (const [index, rawLine] of text.split(/\r\n?|\n/).entries()) {
    const line = rawLine.trim();
    const fail = (problem: string): Error => new Error(`plugins.txt, line ${index + 1}: ${problem}`);
    if (line === '' || line.startsWith('#')) continue;
    if (line.startsWith('[')) {
      section = line.toLowerCase();
    } else if (section === '[categories]') {
      const [, name, description] = /^([^:]+?)\s*:\s*(.+)$/.exec(line) ?? [];
      if (!name) throw fail('expected "Name: description"');
      list.categories.push({ name, description });
    } else if (section === '[plugins]' && line.includes(':')) {
      const [path, name, category, className, css, ...surplus] = line.split(/\s*[:|]\s*/);
      if (!path || !name || !className || (css && css !== 'css') || surplus.length > 0) {
        throw fail('expected "folder/file: Display Name | Category | ClassName", and perhaps "| css"');
      }
      if (!list.categories.some(({ name }) => name === category)) throw fail(`"${category}" is not declared above`);
      if (list.scripts.some((script) => script.name === name)) throw fail(`"${name}" is listed twice`);
      list.scripts.push({ path, name, category, className, hasCss: css === 'css' });
    } else if (section === '[plugins]') {
      const category = list.categories.find(({ name }) => line.startsWith(`${folderName(name)}/`));
      if (!category) throw fail(`"${line}" is not in the folder of a category declared above`);
      if (list.plugins.some(({ folder }) => folder === line)) throw fail(`"${line}" is listed twice`);
      list.plugins.push({ folder: line, category: category.name });
    } else {
      throw fail('expected [categories] or [plugins] above this line');
    }
  }
  return list;
}
