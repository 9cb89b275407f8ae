// Works out every file before any is written, so that a refusal leaves the project as it was.

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ParamTable } from '@/params';
import { breakingChanges, SNAPSHOT_FILE, type Snapshot, snapshotOf } from '../reference/snapshot';
import { helpProblems, presetProblems } from '../validation/help-problems';
import { folderName, parsePluginList } from '../vite/plugin-list';
import { readPluginSummary } from '../vite/plugin-summary';
import type { Descriptor } from './descriptor';
import { withRegistryLine, withTable } from './edits';
import { tableOf } from './table';
import { pluginSource, processorSource, testSource } from './templates';
import { checkVoiceFields, controllersOf } from './voice-rules';
import { voiceProcessorSource, voiceSource } from './voice-templates';

/** New contents, by path from the root of the project. */
export type Plan = Readonly<Record<string, string>>;

const REGISTRY = 'plugins/plugins.txt';
const IMPORTED_NAMES = ['PluginBase', 'Presets', 'Drum', 'DrumBase', 'Synth', 'SynthBase', 'VoicePresets'];

const readText = (root: string, path: string): string => readFileSync(join(root, path), 'utf8');
const wordsOf = (name: string): string[] =>
  name
    .normalize('NFKD')
    .replace(/[\p{M}'’]/gu, '')
    .match(/[a-z0-9]+/gi) ?? [];

function classNameOf(name: string): string {
  const joined = wordsOf(name)
    .map((word) => word[0].toUpperCase() + word.slice(1).toLowerCase())
    .join('');
  if (/^\d/.test(joined)) return `Effect${joined}`;
  return joined in globalThis || IMPORTED_NAMES.includes(joined) ? `${joined}Effect` : joined;
}

function folderOf(root: string, { name, category }: Descriptor): string {
  const names = parsePluginList(readText(root, REGISTRY)).categories.map((listed) => listed.name);
  if (!names.some((listed) => folderName(listed) === folderName(category))) {
    throw new Error(`There is no category "${category}". Use one of ${names.join(', ')}, or add it to ${REGISTRY}.`);
  }
  return `${folderName(category)}/${wordsOf(name).join('-').toLowerCase()}`;
}

function refuseDuplicates(root: string, fileName: string, name: string, key: string): void {
  for (const { folder } of parsePluginList(readText(root, REGISTRY)).plugins) {
    const file = join(root, 'plugins', folder, fileName);
    const other = existsSync(file) ? readPluginSummary(file) : undefined;
    if (other?.key === key) throw new Error(`${other.name} has the key "${key}" already. Give another with --key.`);
    if (other?.name.toLowerCase() === name.toLowerCase())
      throw new Error(`plugins/${folder} is named ${other.name} already.`);
  }
}

function planVoice(root: string, descriptor: Descriptor): Plan {
  const folder = folderOf(root, descriptor);
  if (existsSync(join(root, 'plugins', folder))) throw new Error(`plugins/${folder} exists already.`);
  const { name, key = wordsOf(name).join('').toLowerCase(), presets = {} } = descriptor;
  if (/\d/.test(key)) throw new Error(`A voice's key has only letters, unlike "${key}". Give another with --key.`);
  refuseDuplicates(root, 'voice.ts', name, key);
  const [problem] = presetProblems({ presets, params: tableOf(descriptor) });
  if (problem) throw new Error(problem);
  const voice = { ...descriptor, key, className: classNameOf(name) };
  return {
    [`plugins/${folder}/voice.ts`]: voiceSource(voice, controllersOf(descriptor)),
    [`plugins/${folder}/processor.ts`]: voiceProcessorSource(voice),
    [REGISTRY]: withRegistryLine(readText(root, REGISTRY), folder),
  };
}

export function planNew(root: string, descriptor: Descriptor): Plan {
  checkVoiceFields(descriptor);
  return (descriptor.voice ? planVoice : planEffect)(root, descriptor);
}

function planEffect(root: string, descriptor: Descriptor): Plan {
  const folder = folderOf(root, descriptor);
  if (existsSync(join(root, 'plugins', folder))) {
    throw new Error(`plugins/${folder} exists already. To change its parameters, give a descriptor and --update.`);
  }
  const { name, key = wordsOf(name).join('').toLowerCase(), explanation, presets = {} } = descriptor;
  refuseDuplicates(root, 'plugin.ts', name, key);
  const [problem] = helpProblems({ explanation, presets, params: tableOf(descriptor) });
  if (problem) throw new Error(problem);
  const effect = { ...descriptor, key, className: classNameOf(name) };
  return {
    [`plugins/${folder}/plugin.ts`]: pluginSource(effect),
    [`plugins/${folder}/processor.ts`]: processorSource(effect),
    [`plugins/${folder}/${folder.split('/')[1]}.test.ts`]: testSource(effect),
    [REGISTRY]: withRegistryLine(readText(root, REGISTRY), folder),
  };
}

function refuseBreakingChanges(root: string, key: string, table: ParamTable): void {
  const { [key]: frozen = {} }: Snapshot = JSON.parse(readText(root, SNAPSHOT_FILE));
  const problems = breakingChanges({ [key]: frozen }, { [key]: snapshotOf(table) });
  if (problems.length > 0) throw new Error(`Saved chains would change. ${problems.join(' ')}`);
}

export function planUpdate(root: string, descriptor: Descriptor): Plan {
  if (descriptor.voice) throw new Error('--update is for effects. Change the table of a voice in its voice.ts.');
  checkVoiceFields(descriptor);
  const path = `plugins/${folderOf(root, descriptor)}/plugin.ts`;
  if (!existsSync(join(root, path))) throw new Error(`There is no ${path} to update.`);
  const { key } = readPluginSummary(join(root, path));
  if ((descriptor.key ?? key) !== key) throw new Error(`The effect has the key "${key}", and a key never changes.`);
  refuseBreakingChanges(root, key, tableOf(descriptor));
  return { [path]: withTable(readText(root, path), descriptor) };
}
