// Our three kinds of file: a preset, a collection of presets, and a backup. docs/formats.md describes them.

import { type Chain, newChain } from '@/chain';
import { isJsonArray, isJsonObject, type Json, type JsonObject } from '@/params';
import type { Asset } from '@/plugin';
import { decodeText, MAX_TEXT_BYTES } from './decode-text';
import type { OpenedChain } from './open-chain';
import { effectOf, fromStoredPreset, type Preset, toStoredPreset } from './preset';
import { fromStoredAudio, toStoredAudio } from './stored-audio';

export const PRESET_EXTENSION = '.tonepath';
/** Room for the longest recording that an effect takes, and well below the longest text that browsers hold. */
const MAX_PRESET_FILE_BYTES = 400 * 2 ** 20;
export const MAX_PRESETS = 10_000;
const FILE_VERSION = 1;
const MARKS = ['tonepathPreset', 'tonepathPresets', 'tonepathBackup'] as const;
const HEAD_BYTES = 256;

export type Assets = ReadonlyMap<string, Asset>;

export const isPresetFile = (json: unknown): json is JsonObject =>
  isJsonObject(json) && MARKS.some((mark) => mark in json);

function write(mark: (typeof MARKS)[number], fields: JsonObject, assets: Assets = new Map()): string {
  const samples = [...assets.values()].flatMap(({ channels }) => channels).reduce((sum, one) => sum + one.length, 0);
  // Base64 spends 16 characters on three samples. A file that could not be opened again is worse than none.
  if ((16 / 3) * samples > MAX_PRESET_FILE_BYTES - MAX_TEXT_BYTES) {
    throw new Error(`With its audio it would pass the limit of ${MAX_PRESET_FILE_BYTES / 2 ** 20} MB.`);
  }
  const audio = Object.fromEntries([...assets].map(([id, asset]) => [id, toStoredAudio(asset)]));
  return `${JSON.stringify({ [mark]: FILE_VERSION, ...fields, ...(assets.size > 0 && { audio }) }, null, 2)}\n`;
}

/** It is for giving away, so it names no device. */
export function toPresetFile(chain: Chain, assets?: Assets, isEffect = false): string {
  return write('tonepathPreset', toStoredPreset({ chain, isEffect }), assets);
}

export function toCollectionFile(presets: readonly Preset[], assets: Assets): string {
  return write('tonepathPresets', { presets: presets.map(toStoredPreset) }, assets);
}

export function toBackupFile(presets: readonly Preset[], assets: Assets, records: JsonObject): string {
  return write('tonepathBackup', { presets: presets.map(toStoredPreset), records }, assets);
}

/** A damaged preset or recording does not cost the user the rest of the file. */
export function openPresetFile(json: JsonObject): OpenedChain {
  const warnings: string[] = [];
  const assets = readAssets(json.audio, warnings);
  if ('tonepathPreset' in json) {
    const { chain, isEffect } = fromStoredPreset(json);
    return { chain, warnings, assets, presets: effectOf({ chain, isEffect }) && [{ chain, isEffect }] };
  }
  const presets = readPresets(json.presets, warnings);
  if ('tonepathBackup' in json) {
    return { chain: newChain(), warnings, assets, presets, backup: isJsonObject(json.records) ? json.records : {} };
  }
  if (presets.length === 0) throw new Error(warnings.at(-1) ?? 'It holds no presets.');
  return { chain: presets[0].chain, warnings, assets, presets };
}

function readPresets(stored: Json | undefined, warnings: string[]): Preset[] {
  if (!isJsonArray(stored)) throw new Error('Its presets must be a list.');
  if (stored.length > MAX_PRESETS) throw new Error(`It has ${stored.length} presets; the limit is ${MAX_PRESETS}.`);
  return stored.flatMap((one, index) => {
    try {
      return [fromStoredPreset(one)];
    } catch (error) {
      warnings.push(`Preset ${index + 1} cannot be read. ${(error as Error).message}`);
      return [];
    }
  });
}

function readAssets(stored: Json | undefined, warnings: string[]): Assets {
  const assets = new Map<string, Asset>();
  for (const [id, audio] of Object.entries(isJsonObject(stored) ? stored : {})) {
    const asset = fromStoredAudio(audio);
    if (asset) assets.set(id, asset);
    else warnings.push(`The audio "${id}" in the file is damaged.`);
  }
  return assets;
}

/** The text of any file that may hold a chain. Ours carry audio, so they may be larger than the others. */
export async function readChainText(readFirst: (byteCount: number) => Promise<Uint8Array>): Promise<string> {
  const isOurs = /^\s*\{\s*"tonepath/.test(decodeText(await readFirst(HEAD_BYTES)));
  const limit = isOurs ? MAX_PRESET_FILE_BYTES : MAX_TEXT_BYTES;
  return decodeText(await readFirst(limit + 1), limit);
}
