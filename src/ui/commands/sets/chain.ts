import { canRedo, canUndo, isBypassed, redoEdit, undoEdit } from '@/ui/state/chain';
import { copyLink } from '@/ui/state/share';
import type { CommandSet } from '../command';

export function toggleBypass(): void {
  isBypassed.value = !isBypassed.peek();
}

export default {
  title: 'Chain',
  commands: () => [
    { name: 'Undo', keys: ['Mod+Z'], repeats: true, enabled: () => canUndo.value, run: undoEdit },
    { name: 'Redo', keys: ['Mod+Shift+Z', 'Mod+Y'], repeats: true, enabled: () => canRedo.value, run: redoEdit },
    { name: 'Bypass the chain', keys: ['B'], run: toggleBypass },
    { name: 'Copy a link to the chain', run: copyLink },
  ],
} satisfies CommandSet;
