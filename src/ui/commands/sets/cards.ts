import type { Item } from '@/chain';
import { type Ids, outermost } from '@/chain/arrange';
import type * as actions from '@/ui/chain/actions';
import { selectAll, selectedIds, targetIds } from '@/ui/state/cards';
import { chain, soloId } from '@/ui/state/chain';
import { reportAs } from '@/ui/state/notices';
import type { Command, CommandSet } from '../command';

export type ActionName = keyof typeof actions;

interface Action extends Pick<Command, 'name' | 'keys' | 'repeats'> {
  /** Whether it can act on these items. Left out, it takes any number from one. */
  fits?(items: readonly Item[]): boolean;
}

const isOne =
  (kind: Item['kind']) =>
  (items: readonly Item[]): boolean =>
    items.length === 1 && items[0].kind === kind;

/** What can be done to cards. The menus show these too. */
export const ACTIONS: Readonly<Record<ActionName, Action>> = {
  moveUp: { name: 'Move up', keys: ['Alt+ArrowUp'], repeats: true },
  moveDown: { name: 'Move down', keys: ['Alt+ArrowDown'], repeats: true },
  duplicate: { name: 'Duplicate', keys: ['Mod+D'] },
  cut: { name: 'Cut', keys: ['Mod+X'] },
  copy: { name: 'Copy', keys: ['Mod+C'] },
  paste: { name: 'Paste', keys: ['Mod+V'], fits: () => true },
  remove: { name: 'Remove', keys: ['Delete', 'Backspace'] },
  switchOnOff: { name: 'Switch on or off', keys: ['O'] },
  solo: { name: 'Solo', keys: ['S'], fits: (items) => items.length === 1 || soloId.value !== undefined },
  showRouting: { name: 'Mix and routing', keys: ['R'], fits: isOne('effect') },
  runInParallel: { name: 'Run in parallel' },
  splitLeftRight: { name: 'Split into left and right', fits: isOne('effect') },
  group: { name: 'Group', keys: ['Mod+G'] },
  dissolve: { name: 'Ungroup', keys: ['Mod+Shift+G'], fits: (items) => items.some(({ kind }) => kind === 'group') },
  rename: { name: 'Rename the group', keys: ['F2'], fits: isOne('group') },
  fold: { name: 'Fold or unfold', keys: ['F'] },
  foldAll: { name: 'Fold or unfold all', keys: ['Shift+F'], fits: () => chain.value.items.length > 0 },
  deselect: { name: 'Select none', keys: ['Escape'], fits: () => selectedIds.value.length > 0 },
};

export function canAct(action: ActionName, ids: Ids): boolean {
  const items = outermost(chain.value, ids);
  return ACTIONS[action].fits?.(items) ?? items.length > 0;
}

export function act(action: ActionName, ids: Ids): Promise<void> {
  return import('@/ui/chain/actions').then((loaded) => loaded[action](ids)).catch(reportAs('That did not work.'));
}

export default {
  title: 'Cards',
  commands: () => [
    { name: 'Select all', keys: ['Mod+A'], enabled: () => chain.value.items.length > 0, run: selectAll },
    ...(Object.keys(ACTIONS) as ActionName[]).map((action) => ({
      ...ACTIONS[action],
      enabled: () => canAct(action, targetIds()),
      run: () => act(action, targetIds()),
    })),
  ],
} satisfies CommandSet;
