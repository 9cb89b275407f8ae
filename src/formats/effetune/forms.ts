// Finds the lists of entries in each kind of JSON that EffeTune writes.

import { isJsonArray, isJsonObject, type Json, type JsonObject } from '@/params';

export interface SavedChain {
  readonly name: string;
  /** A list of entries, unless the data is damaged. */
  readonly entries: Json | undefined;
}

const entriesOf = (preset: Json): Json | undefined =>
  isJsonObject(preset) ? [preset.pipeline, preset.plugins].find(isJsonArray) : undefined;

function sidesOf(name: string, sides: JsonObject): SavedChain[] {
  return Object.entries(sides)
    .filter(([, entries]) => entries !== null && entries !== undefined)
    .map(([side, entries]) => ({ name: `${name} ${side}`.trim(), entries }));
}

/** The chain to open comes first. There is none if the JSON is not EffeTune's. */
export function findChains(json: Json, fallbackName: string): SavedChain[] {
  if (isJsonArray(json)) return [{ name: fallbackName, entries: json }];
  if (!isJsonObject(json)) return [];
  const name = typeof json.name === 'string' && json.name !== '' ? json.name : fallbackName;
  if (entriesOf(json)) return [{ name, entries: entriesOf(json) }];
  if (isJsonArray(json.pA) || isJsonArray(json.pB)) return sidesOf(name, { A: json.pA, B: json.pB });
  if (isJsonArray(json.pipelineA) || isJsonArray(json.pipelineB)) {
    const sides = sidesOf(name, { A: json.pipelineA, B: json.pipelineB });
    return json.currentPipeline === 'B' ? sides.reverse() : sides;
  }
  // In a collection any word can be the name of a preset, even "pipeline".
  if (Object.values(json).some(entriesOf)) {
    return Object.entries(json).map(([name, preset]) => ({ name, entries: entriesOf(preset) }));
  }
  if ('pipeline' in json || 'plugins' in json) return [{ name, entries: undefined }];
  // One entry, cut out of clipboard text.
  return typeof json.nm === 'string' ? [{ name: fallbackName, entries: [json] }] : [];
}
