import { type Asset, assetIdOf, type PluginLookup, type Program, prepare } from '@/plugin';

/** Does every slot's preparation here and now. For hosts that have no audio to keep going meanwhile. */
export function prepareProgram(
  program: Program,
  findPlugin: PluginLookup,
  sampleRate: number,
  assets: ReadonlyMap<string, Asset> = new Map(),
): Program {
  return program.map((slot) => {
    if (!slot.prepared) return slot;
    const { request } = slot.prepared;
    const context = { sampleRate, assets, asset: assets.get(assetIdOf(request) ?? '') };
    return { ...slot, prepared: prepare(findPlugin(slot.type)?.preparation, request, context) };
  });
}
