/** Lends an address for the text of a module. Node has no `location`, and cannot import a blob. */
export async function withModuleUrl<Result>(code: string, use: (url: string) => Promise<Result>): Promise<Result> {
  if (!('location' in globalThis)) return use(`data:text/javascript,${encodeURIComponent(code)}`);
  const url = URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));
  try {
    return await use(url);
  } finally {
    URL.revokeObjectURL(url);
  }
}

/** The value of an expression, loaded as a module: a strict content security policy forbids `eval`. */
export async function importExpression<Value>(expression: string): Promise<Value> {
  const module = await withModuleUrl(`export default ${expression};`, (url) => import(/* @vite-ignore */ url));
  return module.default;
}
