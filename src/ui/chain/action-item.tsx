import type { LucideIcon } from 'lucide-preact';
import type { JSX } from 'preact';
import type { Ids } from '@/chain/arrange';
import { ACTIONS, type ActionName, act, canAct } from '../commands/sets/cards';
import { MenuItem } from '../controls/menu';

interface ActionItemProps {
  readonly action: ActionName;
  readonly ids?: Ids;
  readonly icon: LucideIcon;
  readonly isIconOnly?: boolean;
  /** Replaces the action's own name. */
  readonly name?: string;
}

/** A menu's entry for an action on cards, if it can act on these. */
export function ActionItem({ action, ids = [], icon, isIconOnly, name }: ActionItemProps): JSX.Element | null {
  if (!canAct(action, ids)) return null;
  const text = name ?? ACTIONS[action].name;
  return (
    <MenuItem
      icon={icon}
      keys={ACTIONS[action].keys?.[0]}
      label={isIconOnly ? text : undefined}
      onClick={() => act(action, ids)}
    >
      {!isIconOnly && text}
    </MenuItem>
  );
}
