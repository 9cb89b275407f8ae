import { readFileSync } from 'node:fs';
import { parseAst } from 'vite';

export interface PluginSummary {
  readonly className: string;
  readonly key: string;
  readonly name: string;
  readonly description: string;
}

/** Reads an effect's name from its source, so that the app can list effects without loading any of them. */
export function readPluginSummary(file: string): PluginSummary {
  const declaration = parseAst(readFileSync(file, 'utf8'), { lang: 'ts' })
    .body.map((node) => (node.type === 'ExportNamedDeclaration' ? node.declaration : null))
    .find((node) => node?.type === 'ClassDeclaration');
  if (declaration?.type !== 'ClassDeclaration' || !declaration.id) {
    throw new Error(`${file} must export a class that extends PluginBase`);
  }

  const text = (field: string): string => {
    for (const member of declaration.body.body) {
      if (member.type !== 'PropertyDefinition' || member.key.type !== 'Identifier') continue;
      if (member.key.name === field && member.value?.type === 'Literal') return String(member.value.value);
    }
    throw new Error(`${file}: "${field}" must be a plain string in the class body`);
  };
  return { className: declaration.id.name, key: text('key'), name: text('name'), description: text('description') };
}
