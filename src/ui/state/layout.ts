import { signal } from '@preact/signals';
import type { ComponentType } from 'preact';
import { reportAs } from './notices';

export type SidePanel = 'queue' | 'presets';
export type Panel = 'chain' | 'effects' | SidePanel;

/** What a narrow screen shows. */
export const panel = signal<Panel>('chain');
/** What a wide screen shows beside the chain. */
export const sidePanel = signal<SidePanel>('presets');
export const dialog = signal<ComponentType | undefined>(undefined);

export function showPanel(wanted: Panel): void {
  panel.value = wanted;
  if (wanted === 'queue' || wanted === 'presets') sidePanel.value = wanted;
}

/** Dialogs load on demand: pass the `import()` of a module whose default export is the dialog. */
export async function openDialog(loading: Promise<{ default: ComponentType }>): Promise<void> {
  dialog.value = (await loading.catch(reportAs('That part of the app could not be loaded.')))?.default;
}

export function closeDialog(): void {
  dialog.value = undefined;
}
