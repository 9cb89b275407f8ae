import { ScriptBase } from './base';
import { importExpression } from './import-code';
import type { ScriptFile } from './source';

export type ScriptClass = new () => ScriptBase;

/** Names that a script sees in place of globals. On the page it needs none. */
export interface Scope {
  readonly window?: object;
}

const isScriptClass = (value: unknown): value is ScriptClass =>
  typeof value === 'function' && value.prototype instanceof ScriptBase;

/** Runs a script, in a scope of its own, and gives the classes that it published on `window`, by name. */
export async function runScript({ fileName, code }: ScriptFile, scope: Scope = {}): Promise<Map<string, ScriptClass>> {
  // On one line with the script's first, so that line numbers in errors are the file's own.
  const enclose = await importExpression<(scope: Scope) => () => void>(
    `({ ${Object.keys(scope)} }) => function () {${code}\n}\n//# sourceURL=${encodeURIComponent(fileName)}\n`,
  );
  Object.assign(globalThis, { PluginBase: ScriptBase });
  const before = Object.getOwnPropertyDescriptors(globalThis);
  const classes = new Map<string, ScriptClass>();
  try {
    enclose(scope).call(scope.window ?? globalThis);
  } finally {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(globalThis))) {
      if (!isScriptClass(value) || value === before[name]?.value) continue;
      classes.set(name, value);
      // A plugin class called `Worker` or `Range` must not take the browser's away from the app.
      if (before[name] && !isScriptClass(before[name].value)) Object.defineProperty(globalThis, name, before[name]);
    }
  }
  if (classes.size > 0) return classes;
  throw new Error('It publishes no plugin: a class that extends PluginBase must be assigned to window.');
}
