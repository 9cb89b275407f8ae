import type { Chain } from '@/chain';
import { isJsonObject, type JsonObject } from '@/params';
import { fromStored, toStored } from './stored-chain';

export const PRESET_EXTENSION = '.tonepath';
const PRESET_VERSION = 1;

export const isPresetFile = (json: unknown): json is JsonObject => isJsonObject(json) && 'tonepathPreset' in json;

export function toPresetFile(chain: Chain): string {
  return `${JSON.stringify({ tonepathPreset: PRESET_VERSION, chain: toStored(chain) }, null, 2)}\n`;
}

export function fromPresetFile(json: JsonObject): Chain {
  if (json.chain === undefined) throw new Error('The preset holds no chain.');
  return fromStored(json.chain);
}
