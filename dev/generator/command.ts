import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { decodeText } from '@/formats/decode-text';
import { isJsonObject } from '@/params';
import { type Descriptor, readDescriptor } from './descriptor';
import { planNew, planUpdate } from './plan';

const USAGE = `Makes an effect, with its test and its line in plugins/plugins.txt.
A descriptor with "voice": "drum" or "synth" makes a voice for the Rack.

  npm run new-plugin -- NAME CATEGORY [--key KEY] [--dry-run]
  npm run new-plugin -- DESCRIPTOR.json [--key KEY] [--update] [--dry-run]

  --key      what links and presets call the effect; by default its name, in small letters
  --update   replace the parameter table of an effect that exists, and nothing else
  --dry-run  print the files, and write nothing`;

const OPTIONS = {
  key: { type: 'string' },
  update: { type: 'boolean' },
  'dry-run': { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

function readJson(file: string): unknown {
  try {
    // npm runs a script from the root of the project, wherever it was typed.
    return JSON.parse(decodeText(readFileSync(resolve(process.env.INIT_CWD ?? '', file))));
  } catch (error) {
    throw new Error(`${file} cannot be read: ${(error as Error).message.replace(/\s+/g, ' ')}`);
  }
}

function descriptorFrom([first, category]: readonly string[], key: string | undefined, isUpdate: boolean): Descriptor {
  const json = category === undefined ? readJson(first) : { name: first, category };
  if (isUpdate && !(isJsonObject(json) && json.params)) throw new Error('--update needs a descriptor with "params".');
  return readDescriptor(key !== undefined && isJsonObject(json) ? { ...json, key } : json);
}

function formatted(root: string, path: string, source: string): string {
  if (!path.endsWith('.ts')) return source;
  const biome = join(root, 'node_modules/@biomejs/biome/bin/biome');
  const command = [biome, 'check', '--write', '--linter-enabled=false', `--stdin-file-path=${path}`];
  return execFileSync(process.execPath, command, { cwd: root, input: source, encoding: 'utf8' });
}

export function main(args: string[], root = join(import.meta.dirname, '../..')): string {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  if (values.help) return USAGE;
  if (positionals.length !== (/\.json$/i.test(positionals[0]) ? 1 : 2)) throw new Error(USAGE);
  const descriptor = descriptorFrom(positionals, values.key, values.update ?? false);
  const plan = (values.update ? planUpdate : planNew)(root, descriptor);
  const files = Object.entries(plan).map(([path, source]) => ({ path, text: formatted(root, path, source) }));

  // Typed with no "--" before it, npm keeps the option to itself and passes it on like this.
  if (values['dry-run'] || process.env.npm_config_dry_run === 'true') {
    const shown = files.map(({ path, text }) =>
      path.endsWith('.ts') ? `--- ${path}\n${text}` : `--- ${path} lists it.\n`,
    );
    return `${shown.join('\n')}\nThis was a dry run: nothing was written.`;
  }
  for (const { path, text } of files) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  const tests = descriptor.voice ? `rack/voices -t ${JSON.stringify(descriptor.name)}` : dirname(files[0].path);
  const next = values.update
    ? 'Find code that uses a removed parameter: npm run typecheck'
    : `Hear it: npm run dev\nTest it: npx vitest run ${tests}`;
  return `${files.map(({ path }) => `Wrote ${path}`).join('\n')}\n\n${next}`;
}
