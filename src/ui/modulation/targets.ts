import { canBeModulated, EFFECT_SWITCH_ID, type Effect } from '@/chain';
import type { AnyPlugin, ParamRef, Ref } from '@/plugin';

/** Something of an effect that a source can drive. Without a `ref`, it is the effect's own switch. */
export interface Target {
  readonly value: number;
  readonly label: string;
  readonly ref?: ParamRef;
}

/** Lists count only the items that they hold. Continuous parameters come first. */
export function targetsOf(plugin: AnyPlugin, effect: Effect): Target[] {
  const { params } = plugin;
  const values = params.flatten(effect.params);
  const walk = (refs: Readonly<Record<string, Ref>>, prefix: string): Target[] =>
    Object.values(refs).flatMap((ref) => {
      const label = prefix + ref.info.label;
      if (ref.kind === 'param') return canBeModulated(ref) ? [{ value: params.idOf(ref), label, ref }] : [];
      if (ref.kind === 'group') return plugin.isInUse?.(ref, values) === false ? [] : walk(ref.refs, `${label}: `);
      const nameAt = (position: number): string => ref.info.itemLabels?.[position] ?? `${label} ${position + 1}`;
      return ref.items
        .slice(0, values[ref.index] as number)
        .flatMap((item, position) => walk(item, `${nameAt(position)}: `));
    });
  const all: Target[] = [...walk(params.refs, ''), { value: EFFECT_SWITCH_ID, label: 'The whole effect' }];
  return [...all.filter(isContinuous), ...all.filter((target) => !isContinuous(target))];
}

export const isContinuous = (target: Target | undefined): boolean => target?.ref?.info.kind === 'continuous';
