// Modulation in the document: which source moves which parameter.

import type { ParamRef, Path } from '@/params';
import { type AnyPlugin, type Assignment, EFFECT_SWITCH, MAX_TAG } from '@/plugin';
import { allEffects, type Chain, type Effect, type Modulation } from './document';

/** As a modulation's `param`, it stands for the effect's own switch. */
export const EFFECT_SWITCH_ID = -1;

export const canBeModulated = ({ info }: ParamRef): boolean =>
  !info.viewOnly &&
  (info.kind === 'switch' ? info.modulatable !== false : info.kind === 'continuous' && info.modulatable === true);

export const paramWithId = ({ params }: AnyPlugin, id: number): ParamRef | undefined =>
  params.params.find((ref) => params.idOf(ref) === id);

/** Those that name no parameter which can be driven are left out. */
export function toAssignments({ modulations }: Effect, plugin: AnyPlugin): Assignment[] {
  return modulations.flatMap(({ param, source, depth, centre, isTrigger }) => {
    const ref = paramWithId(plugin, param);
    if (param !== EFFECT_SWITCH_ID && !(ref && canBeModulated(ref))) return [];
    const drives = ref?.info.kind === 'continuous' ? 'ramp' : isTrigger ? 'trigger' : 'gate';
    return [{ index: ref?.index ?? EFFECT_SWITCH, source, drives, depth: depth / 100, centre: centre / 100 }];
  });
}

/** The source that an effect hears under a tag: the nearest above it, or else the last below. */
export function sourceOf(chain: Chain, { id }: Effect, tag: number): Effect | undefined {
  const effects = allEffects(chain);
  const hasTag = (effect: Effect): boolean => effect.tag === tag;
  return (
    effects
      .slice(
        0,
        effects.findIndex((effect) => effect.id === id),
      )
      .findLast(hasTag) ?? effects.findLast(hasTag)
  );
}

/** The lowest tag that nothing in the chain has or listens to. */
export function freeTag(chain: Chain): number | undefined {
  const taken = new Set(
    allEffects(chain).flatMap(({ tag, modulations }) => [tag, ...modulations.map(({ source }) => source)]),
  );
  return Array.from({ length: MAX_TAG }, (_, index) => index + 1).find((tag) => !taken.has(tag));
}

/** When a list loses an item, modulations of the later items move up with them, and those of the item go. */
export function withoutListItem(
  modulations: readonly Modulation[],
  plugin: AnyPlugin,
  list: Path,
  position: number,
): Modulation[] {
  return modulations.flatMap((modulation) => {
    const ref = paramWithId(plugin, modulation.param);
    const own = ref && list.every((key, depth) => ref.path[depth] === key) ? (ref.path[list.length] as number) : -1;
    if (!ref || own < position) return [modulation];
    const path = ref.path.with(list.length, own - 1).join('.');
    const moved = own > position && plugin.params.params.find((other) => other.path.join('.') === path);
    return moved ? [{ ...modulation, param: plugin.params.idOf(moved) }] : [];
  });
}
