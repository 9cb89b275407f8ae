import { existsSync } from 'node:fs';
import { basename, dirname, resolve, win32 } from 'node:path';
import plugins from 'virtual:plugins';
import { Engine } from '@worklet/engine';
import { type Chain, compile, newChain, prepareProgram, unsupportedParts } from '@/chain';
import { type OpenedChain, openChain } from '@/formats/open-chain';
import { readChainText } from '@/formats/preset-file';
import type { AudioFormat } from '@/media/audio-file';
import { readBytes } from '@/media/bytes';
import { openAudio } from '@/media/open-audio';
import { readWhole } from '@/media/read-whole';
import { type Asset, lookupIn } from '@/plugin';
import { about } from './errors';
import { decodeWithFfmpeg } from './ffmpeg-aac';
import { withFile } from './input-file';

export interface LoadedChain {
  readonly chain: Chain;
  readonly assets: ReadonlyMap<string, Asset>;
  /** The files that it was read from. */
  readonly paths: readonly string[];
  readonly warnings: readonly string[];
}

const findPlugin = lookupIn(plugins);
const LOOKS_LIKE_LINK = /^https?:|#c=|[?&]p=/;
/** For all of a chain's recordings. They are held whole, so wrong files must not fill the memory. */
const MAX_ASSET_SAMPLES = 2 ** 26;

/** Opens what `--chain` names: a file or a link. */
export async function loadChain(argument: string | undefined): Promise<LoadedChain> {
  const assets = new Map<string, Asset>();
  const paths: string[] = [];
  if (argument === undefined) return { chain: newChain(), assets, paths, warnings: [] };
  const { chain, warnings } =
    LOOKS_LIKE_LINK.test(argument) && !existsSync(argument)
      ? await about('--chain', () => openChain(argument))
      : await about(argument, () => openChainFile(argument, assets, paths));
  return { chain, assets, paths, warnings: [...warnings, ...unsupportedParts(chain, findPlugin)] };
}

async function openChainFile(path: string, assets: Map<string, Asset>, paths: string[]): Promise<OpenedChain> {
  paths.push(path);
  function find(named: string): string | undefined {
    // The text may come from another computer, with the files that it names copied next to it.
    const found = [named.replaceAll('\\', '/'), win32.basename(named)]
      .map((candidate) => resolve(dirname(path), candidate))
      .find((candidate) => existsSync(candidate));
    if (found) paths.push(found);
    return found;
  }
  async function readText(named: string): Promise<string | undefined> {
    const found = find(named);
    return found && about(found, () => readTextFile(found));
  }
  async function importAudio(named: string): Promise<string | undefined> {
    const found = find(named);
    if (!found) return undefined;
    const id = `file${paths.length}`;
    const held = [...assets.values()].flatMap(({ channels }) => channels).reduce((sum, { length }) => sum + length, 0);
    assets.set(id, await about(found, () => readAsset(found, MAX_ASSET_SAMPLES - held)));
    return id;
  }
  const opened = await openChain(await readTextFile(path), { fileName: basename(path), readText, importAudio });
  if (opened.backup)
    throw new Error('It is a backup. Restore it in the app, and save the chain that you want as a file.');
  for (const [id, asset] of opened.assets ?? []) assets.set(id, asset);
  const count = opened.presets?.length ?? 1;
  const choice = count > 1 ? [`It holds ${count} presets, and "${opened.chain.name}" is the one that is used.`] : [];
  return { ...opened, warnings: [...choice, ...opened.warnings] };
}

function readTextFile(path: string): Promise<string> {
  return withFile(path, (file) => readChainText((byteCount) => readBytes(file, 0, byteCount)));
}

function readAsset(path: string, mostSamples: number): Promise<Asset> {
  return withFile(path, async (file) => {
    const audio = await openAudio(file, { aacDecoder: decodeWithFfmpeg });
    if (audio.frames * audio.channelCount > mostSamples) throw new Error('It is too long to load into an effect.');
    return { sampleRate: audio.sampleRate, channels: await readWhole(audio) };
  });
}

/** An engine that runs the chain. Effects that cannot run are reported to `warn`, now or when they fail. */
export function startEngine(
  { chain, assets }: LoadedChain,
  { sampleRate, channelCount }: AudioFormat,
  warn: (warning: string) => void,
): { engine: Engine; slotIds: number[] } {
  const program = prepareProgram(compile(chain, findPlugin), findPlugin, sampleRate, assets);
  const onFault = (slotId: number, reason: string): void => {
    const type = program.find(({ id }) => id === slotId)?.type ?? '';
    warn(`${findPlugin(type)?.name} is skipped. ${reason}`);
  };
  for (const { id, prepared } of program) if (prepared?.error) onFault(id, prepared.error);
  const engine = new Engine({ sampleRate, channelCount, findPlugin, program, onFault });
  return { engine, slotIds: program.map(({ id }) => id) };
}
