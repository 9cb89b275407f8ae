import { openDialog } from '@/ui/state/layout';
import { pickFiles } from '@/ui/state/pick-files';
import type { CommandSet } from '../command';
import { typeAheadInto } from '../type-ahead';

export const PALETTE_KEYS = 'Mod+K';
export const showPalette = (): Promise<void> => typeAheadInto(openDialog(import('../palette')));
export const showShortcuts = (): Promise<void> => openDialog(import('../shortcuts'));

export default {
  title: 'App',
  commands: () => [
    { name: 'Find a command or an effect', keys: [PALETTE_KEYS], run: showPalette },
    { name: 'Keyboard shortcuts', keys: ['?'], run: showShortcuts },
    { name: 'Open files', keys: ['Mod+O'], run: () => pickFiles('files') },
    { name: 'Open a folder', run: () => pickFiles('folder') },
    { name: 'Export audio', run: () => openDialog(import('@/ui/dialogs/export')) },
    { name: 'Settings', run: () => openDialog(import('@/ui/dialogs/settings')) },
  ],
} satisfies CommandSet;
