// A chain in a worker, apart from what is playing.

import builtIn from 'virtual:plugins';
import { Engine } from '@worklet/engine';
import { activeEffects, type Chain, compile } from '@/chain';
import type { AudioFormat } from '@/media/audio-file';
import { contextFor, lookupIn, type PluginLookup, type Prepared, prepare, type Slot } from '@/plugin';
import type { ScriptSource } from '@/plugin/script/source';
import { readAsset } from '@/storage/assets';
import { PreparationBudget } from './preparation-budget';

export interface ChainJob {
  readonly chain: Chain;
  /** The user's own script plugins. */
  readonly scripts: readonly ScriptSource[];
}

/** Preparations that are done, by what they depend on. */
export type PreparedCache = Map<string, Prepared>;

async function loadPlugins({ chain, scripts }: ChainJob): Promise<PluginLookup> {
  const types = activeEffects(chain).map(({ type }) => type);
  const findBuiltIn = lookupIn(builtIn);
  if (types.every(findBuiltIn)) return findBuiltIn;
  const findScript = await (await import('./script-lookup')).loadScriptLookup(chain, scripts);
  return (type) => findBuiltIn(type) ?? findScript(type);
}

/**
 * Loads a chain's plugins and recordings, and does its preparations. Returns a function that starts a new engine on it.
 * `cache` is left holding the preparations of this chain only.
 */
export async function loadChain(
  job: ChainJob,
  { sampleRate, channelCount }: AudioFormat,
  warn: (text: string) => void,
  cache: PreparedCache = new Map(),
): Promise<() => Engine> {
  const findPlugin = await loadPlugins(job);
  const known = new Map(cache);
  cache.clear();
  const budget = new PreparationBudget();
  const withOutput = async (slot: Slot): Promise<Slot> => {
    if (!slot.prepared) return slot;
    const { request } = slot.prepared;
    const key = `${slot.type} ${sampleRate} ${request}`;
    const { prepared } = await budget.admit(
      request,
      async () =>
        known.get(key) ??
        prepare(findPlugin(slot.type)?.preparation, request, await contextFor(request, sampleRate, readAsset)),
    );
    if (!prepared.error) cache.set(key, prepared);
    return { ...slot, prepared };
  };
  const program: Slot[] = [];
  for (const slot of compile(job.chain, findPlugin)) program.push(await withOutput(slot));
  const onFault = (slotId: number, reason: string): void => {
    const { type = '' } = program.find(({ id }) => id === slotId) ?? {};
    warn(`${findPlugin(type)?.name ?? type} is skipped. ${reason}`);
  };
  for (const { id, prepared } of program) if (prepared?.error) onFault(id, prepared.error);
  return () => new Engine({ sampleRate, channelCount, findPlugin, program, onFault });
}
