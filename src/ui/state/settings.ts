import { effect, signal } from '@preact/signals';
import { DEFAULT_SETTINGS, type Settings, settingsRecord } from '@/storage/settings-record';
import { keepSaved, load } from './saving';

export const settings = signal(DEFAULT_SETTINGS);

export function changeSettings(changes: Partial<Settings>): void {
  settings.value = { ...settings.peek(), ...changes };
}

export async function restoreSettings(): Promise<void> {
  settings.value = (await load(settingsRecord)) ?? DEFAULT_SETTINGS;
  keepSaved(settingsRecord, () => settings.value);
  followTheme();
}

function followTheme(): void {
  const query = matchMedia('(prefers-color-scheme: light)');
  const systemIsLight = signal(query.matches);
  query.addEventListener('change', () => {
    systemIsLight.value = query.matches;
  });
  effect(() => {
    const { theme } = settings.value;
    const root = document.documentElement;
    const shown = theme === 'light' || (theme === 'system' && systemIsLight.value) ? 'light' : 'dark';
    if (root.dataset.theme === shown) return;
    root.dataset.theme = shown;
    const color = getComputedStyle(root).getPropertyValue('--panel');
    document.querySelector('meta[name=theme-color]')?.setAttribute('content', color);
  });
}
