// Changes to files that exist already.

import { parseAst } from 'vite';
import type { Descriptor } from './descriptor';
import { kindsIn, tableSource } from './table';

/** Lists a folder after the others of its category, or else at the end. */
export function withRegistryLine(registry: string, folder: string): string {
  const newline = registry.includes('\r\n') ? '\r\n' : '\n';
  const lines = registry.trimEnd().split(newline);
  if (lines.some((line) => line.trim() === folder)) return registry;
  const last = lines.findLastIndex((line) => line.trim().startsWith(`${folder.split('/')[0]}/`));
  return [...(last < 0 ? [...lines, '', folder] : lines.toSpliced(last + 1, 0, folder)), ''].join(newline);
}

const parse = (source: string) => parseAst(source, { lang: 'ts' }).body;

function tableIn(source: string): { start: number; end: number } {
  for (const node of parse(source)) {
    if (node.type !== 'ExportNamedDeclaration' || node.declaration?.type !== 'VariableDeclaration') continue;
    const [{ id, init }] = node.declaration.declarations;
    if (id.type === 'Identifier' && id.name === 'params' && init) return init;
  }
  throw new Error('Its plugin.ts has no "export const params" to update.');
}

function identifiersIn(node: unknown): string[] {
  if (typeof node !== 'object' || node === null) return [];
  const { type, name, computed, key, property } = node as Record<string, unknown>;
  if (type === 'Identifier') return [String(name)];
  // In `{ gain: 3 }` and `values.gain`, the word is not the function of that name.
  return Object.values(node).flatMap((child) =>
    !computed && (child === key || child === property) ? [] : identifiersIn(child),
  );
}

/** Replaces the parameter table of a plugin.ts and mends its import from the kit. All else stays as it was. */
export function withTable(oldSource: string, descriptor: Descriptor): string {
  const { start, end } = tableIn(oldSource);
  const source = oldSource.slice(0, start) + tableSource(descriptor) + oldSource.slice(end);
  const nodes = parse(source);
  const used = new Set(identifiersIn(nodes.filter(({ type }) => type !== 'ImportDeclaration')));
  const kitImport = nodes
    .filter((node) => node.type === 'ImportDeclaration')
    .find((node) => node.source.value === '@/plugin' && node.importKind !== 'type');
  if (!kitImport) throw new Error('Its plugin.ts does not import from "@/plugin".');
  const kept = kitImport.specifiers
    .filter(({ local }) => used.has(local.name))
    .map((name) => source.slice(name.start, name.end));
  const names = new Set([...kept, 'defineParams', ...kindsIn(descriptor.params)]);
  return `${source.slice(0, kitImport.start)}import { ${[...names].join(', ')} } from '@/plugin';${source.slice(kitImport.end)}`;
}
