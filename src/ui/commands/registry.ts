// Every command of the app. Keys, the palette and the sheet of shortcuts all come from here.

import { type Command, type CommandSet, isEnabled } from './command';

export const commandSets: readonly CommandSet[] = Object.values(
  import.meta.glob<CommandSet>('./sets/*.ts', { eager: true, import: 'default' }),
);

export function commandFor(keys: string): Command | undefined {
  return commandSets.flatMap((set) => set.commands()).find((one) => one.keys?.includes(keys) && isEnabled(one));
}
