import type { AnyPlugin, PluginLookup, Program, Slot } from '@/plugin';
import { activeEffects, allEffects, CHAIN_VERSION, type Chain, type Effect } from './document';
import { toAssignments } from './modulation';

/** An untouched effect gives the very same slot again, which is how the engine knows what changed. */
const slots = new WeakMap<Effect, { plugin: AnyPlugin; slot: Slot }>();

/** What the engine needs of a chain. Missing effects are left out, and preparations are still to be done. */
export function compile(chain: Chain, findPlugin: PluginLookup): Program {
  return activeEffects(chain).flatMap((effect) => {
    const plugin = findPlugin(effect.type);
    if (!plugin) return [];
    const known = slots.get(effect);
    const slot = known?.plugin === plugin ? known.slot : toSlot(effect, plugin);
    slots.set(effect, { plugin, slot });
    return [slot];
  });
}

function toSlot(effect: Effect, plugin: AnyPlugin): Slot {
  const { id, type, input, output, channels, params, dry, tag } = effect;
  const work = plugin.preparation?.inputOf(plugin.params.read(params) as never);
  const prepared = work && { request: JSON.stringify(work) };
  const assignments = toAssignments(effect, plugin);
  return {
    id,
    type,
    input,
    output,
    channels,
    values: plugin.params.flatten(params),
    mix: 1 - dry / 100,
    tag,
    assignments,
    prepared,
  };
}

/** Says what this version will not play as the chain's author heard it. */
export function unsupportedParts(chain: Chain, findPlugin: PluginLookup): string[] {
  const problems = allEffects(chain).flatMap(({ type, params }) => {
    const plugin = findPlugin(type);
    if (!plugin) return [`The effect "${type.replace(/^\w+:/, '')}" is missing, so it is skipped.`];
    const paths = plugin.params.unknownPaths(params);
    return paths.length > 0 ? [`${plugin.name} has settings that this version cannot use: ${paths.join(', ')}.`] : [];
  });
  if (chain.version > CHAIN_VERSION) problems.unshift('The chain was made with a newer version of Tonepath.');
  return [...new Set(problems)];
}
