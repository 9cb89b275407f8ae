import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { main } from './command';
import { withRegistryLine } from './edits';

const PROJECT = join(import.meta.dirname, '../..');
const REGISTRY = '[categories]\nBasics: Level\nLo-Fi: Dirt\nInstruments: Notes\n\n[plugins]\nbasics/gain\n';
const CONFIGS = [
  '.gitignore',
  'biome.json',
  'package.json',
  'tsconfig.base.json',
  'tsconfig.json',
  'vite.cli.config.ts',
  'vitest.config.ts',
];

const tap = { level: { kind: 'percent', key: 'l', default: 50 } };
const EVERYTHING = {
  name: "8D Café's Finest",
  category: 'lo-fi',
  description: 'Says "hello" with a \\ and a `tick`.',
  params: {
    drive: { kind: 'decibels', key: 'd', min: 0, max: 24, default: 6, hint: "It's how hard" },
    centreHz: { kind: 'frequency', default: 800 },
    bias: { kind: 'continuous', min: -1, max: 1, default: 0, shape: { power: 2 }, specialTexts: [[0, 'None']] },
    bits: { kind: 'integer', min: 4, max: 24, default: 12 },
    mode: { kind: 'choice', default: 'soft', options: { soft: 'Soft', 'very hard': { key: 'h', label: 'Hard' } } },
    timing: {
      kind: 'group',
      params: {
        on: { kind: 'toggle', default: true },
        attack: { kind: 'milliseconds', min: 1, max: 100, default: 10 },
        decay: { kind: 'seconds', min: 0, max: 9, default: 1 },
      },
    },
    taps: { kind: 'list', maxCount: 3, initial: [{ level: 10 }], params: tap },
    sides: {
      kind: 'repeated',
      itemLabels: ['Left', 'Right'],
      params: { note: { kind: 'pitch', default: 60 }, turn: { kind: 'angle', default: 0 } },
    },
  },
  presets: { 'A lot': { drive: 20, timing: { on: false } } },
  reserved: [{ path: 'old' }],
};

const tone = { kind: 'frequency', key: 't', default: 900, controller: 112 };
const DRUM = { name: 'Drum', voice: 'drum', notes: [56], params: { tone }, presets: { Low: { tone: 200 } } };

let root = '';
const read = (path) => readFileSync(join(root, path), 'utf8');
const everyFile = () =>
  readdirSync(join(root, 'plugins'), { recursive: true }).map((path) =>
    /\.\w+$/.test(path) ? read(`plugins/${path}`) : path,
  );

function generate(descriptor, ...options) {
  writeFileSync(join(root, 'descriptor.json'), `\ufeff${JSON.stringify(descriptor)}`);
  return main([join(root, 'descriptor.json'), ...options], root);
}

function node(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8' });
  return { status, output: stdout + stderr };
}

// A copy of the project with one effect in it.
beforeAll(() => {
  root = mkdtempSync(join(tmpdir(), 'tonepath-generator-'));
  for (const path of [...CONFIGS, 'dev', 'src', 'worklet', 'tests/frozen', 'plugins/basics/gain']) {
    cpSync(join(PROJECT, path), join(root, path), { recursive: true });
  }
  symlinkSync(join(PROJECT, 'node_modules'), join(root, 'node_modules'), 'junction');
  writeFileSync(join(root, 'plugins/plugins.txt'), REGISTRY);
});
afterAll(() => rmSync(root, { recursive: true, force: true }));
afterEach(() => vi.unstubAllEnvs());

describe('nothing is written', () => {
  const basic = { name: 'Trial', category: 'Basics' };
  const gain = { name: 'Gain', category: 'Basics' };

  test.each([
    [{ ...basic, key: 'gain' }, /Gain has the key "gain" already/],
    [{ ...gain, key: 'other', category: 'Lo-Fi' }, /named Gain already/],
    [gain, /exists already/],
    [{ ...basic, category: 'Dirt' }, /no category "Dirt". Use one of Basics, Lo-Fi/],
    [{ ...basic, name: '../..' }, /"name" is not valid/],
    [{ category: 'Basics' }, /"name" is missing/],
    [{ ...basic, params: { a: tap.level, b: tap.level } }, /"b" repeats the key "l"/],
    [{ ...basic, params: { a: { ...tap.level, default: 101 } } }, /"a" has a default/],
    [{ ...basic, params: { a: { ...tap.level, maxx: 9 } } }, /"params.a.maxx" is not a known field/],
    [{ ...basic, params: { a: { kind: 'knob' } } }, /"params.a.kind" is not valid.*percent/],
    [{ ...basic, params: { 'a b': tap.level } }, /"params.a b" is not valid/],
    [{ ...basic, presets: { Odd: { unheard: 1 } } }, /"Odd".*unheard/],
    [{ ...basic, explanation: 'Short.' }, /needs two/],
    [{ ...DRUM, params: { tone, ring: { ...tone, key: 'r' } } }, /Controller 112 is used twice, by "tone" and "ring"/],
    [{ ...DRUM, params: { tone: { ...tone, controller: 64 } } }, /cannot have controller 64/],
    [{ ...DRUM, params: { tone: { ...tone, controller: 123 } } }, /"params.tone.controller" is not valid/],
    [{ ...DRUM, notes: undefined }, /A drum needs "notes"/],
    [{ ...DRUM, name: '808' }, /key has only letters/],
    [{ ...basic, params: { tone } }, /only a voice's parameter/],
    [{ ...basic, params: tap }, /no plugins.basics.trial.plugin.ts to update/, '--update'],
    [gain, /needs a descriptor with "params"/, '--update'],
    [{ ...gain, key: 'g', params: tap }, /key never changes/, '--update'],
    [{ ...gain, params: tap }, /Saved chains would change. "g"/, '--update'],
  ])('for a descriptor that is refused (%#)', (descriptor, message, ...options) => {
    const before = everyFile();
    expect(() => generate(descriptor, ...options)).toThrow(message);
    expect(everyFile()).toEqual(before);
  });

  test('in a dry run, also one that npm has taken for its own', () => {
    const before = everyFile();
    expect(main(['Trial', 'Basics', '--dry-run'], root)).toContain('export class TrialProcessor');
    vi.stubEnv('npm_config_dry_run', 'true');
    expect(main(['Trial', 'Basics'], root)).toContain('nothing was written');
    expect(everyFile()).toEqual(before);
  });

  test('for wrong arguments', () => {
    expect(() => main(['Trial'], root)).toThrow(/NAME CATEGORY/);
    expect(() => main(['absent.json'], root)).toThrow(/absent.json cannot be read/);
  });
});

test('the registry line joins its category, once, with the line ends of the file', () => {
  expect(withRegistryLine('a/x\r\n\r\nb/y\r\n', 'a/z')).toBe('a/x\r\na/z\r\n\r\nb/y\r\n');
  expect(withRegistryLine('a/x', 'b/y')).toBe('a/x\n\nb/y\n');
  expect(withRegistryLine('a/x\n', 'a/x')).toBe('a/x\n');
});

test('new and updated effects pass lint, types, their own tests and validation', { timeout: 240_000 }, () => {
  expect(node('dev/generator/run.js', 'Soft Touch', 'Basics')).toMatchObject({
    status: 0,
    output: expect.stringContaining('Wrote'),
  });
  generate(EVERYTHING);
  generate(DRUM);
  generate({ name: 'Reed Organ', voice: 'synth' });
  const output = { kind: 'gain', key: 'o', min: -6, max: 6, default: 0 };
  generate({ name: 'Math', category: 'Basics', params: { output, pan: { kind: 'angle', default: 0 } } });

  const [plugin, processor] = ['plugin', 'processor'].map((name) => `plugins/basics/math/${name}.ts`);
  writeFileSync(
    join(root, plugin),
    `${read(plugin)}\n// Größe, written by hand.\nexport const extra = { angle: 1 };\n`,
  );
  writeFileSync(join(root, processor), `${read(processor)}// Written by hand.\n`);
  const written = read(processor);
  generate({ name: 'Math', category: 'Basics', params: { ...tap, output } }, '--update');
  expect(read(processor)).toBe(written);
  expect(read(plugin)).toMatch(/level: percent\(.*Größe, written by hand/s);

  const types = {
    extends: './tsconfig.json',
    include: ['plugins/**/plugin.ts', 'plugins/**/voice.ts', 'src/modules.d.ts'],
  };
  writeFileSync(join(root, 'tsconfig.new.json'), JSON.stringify(types));
  const folders = ['plugins/basics/soft-touch', 'plugins/basics/math', 'plugins/lo-fi/8d-cafes-finest'];
  const lint = node(
    'node_modules/@biomejs/biome/bin/biome',
    'check',
    '--error-on-warnings',
    ...folders,
    'plugins/instruments',
  );
  expect(lint).toMatchObject({ status: 0, output: expect.stringContaining('Checked 13 files') });
  expect(node('node_modules/typescript/bin/tsc', '-p', 'tsconfig.new.json')).toEqual({ status: 0, output: '' });
  const tests = node('node_modules/vitest/vitest.mjs', 'run', '--maxWorkers=1', ...folders, 'validation/effects');
  expect(tests).toMatchObject({ status: 0, output: expect.stringContaining('10 passed') });
});
