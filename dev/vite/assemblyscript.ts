import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Plugin } from 'vite';

const SUFFIX = '?asc';
const CACHE = join(import.meta.dirname, '../../node_modules/.cache/kernels');
const FLAGS = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--use', 'abort=', '--noAssert', '--importMemory'];

/** Turns `import bytes from './entry.ts?asc'` into the bytes of the compiled WebAssembly module. */
export function assemblyScript(): Plugin {
  return {
    name: 'tonepath:assemblyscript',
    enforce: 'pre',
    async load(id) {
      if (!id.endsWith(SUFFIX)) return null;
      const entry = id.slice(0, -SUFFIX.length);
      const sources = readdirSync(dirname(entry)).map((name) => join(dirname(entry), name));
      for (const source of sources) this.addWatchFile(source);
      // Numbers, not Base64: a worklet has no `atob`, and gzip evens out the size.
      return `export default new Uint8Array([${(await compileCached(entry, sources)).join(',')}]);`;
    },
  };
}

async function compileCached(entry: string, sources: readonly string[]): Promise<Uint8Array> {
  const hash = createHash('sha256').update(FLAGS.join(' '));
  for (const source of sources) hash.update(readFileSync(source));
  const cached = join(CACHE, `${hash.digest('hex')}.wasm`);
  if (existsSync(cached)) return readFileSync(cached);

  const bytes = await compile(entry);
  mkdirSync(CACHE, { recursive: true });
  // Builds and tests may run side by side, and none may see half a file.
  writeFileSync(`${cached}.${process.pid}`, bytes);
  renameSync(`${cached}.${process.pid}`, cached);
  return bytes;
}

async function compile(entry: string): Promise<Uint8Array> {
  const { main } = await import('assemblyscript/asc');
  let bytes: Uint8Array | undefined;
  const { error, stderr } = await main([entry, '--outFile', 'kernels.wasm', ...FLAGS], {
    writeFile(_name, contents) {
      if (typeof contents !== 'string') bytes = contents;
    },
  });
  if (error || !bytes) throw new Error(`The kernels did not compile:\n${stderr.toString()}`);
  return bytes;
}
