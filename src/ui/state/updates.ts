// Offline use, updates and installing.

import { signal } from '@preact/signals';
import { notify } from './notices';

const CHECK_EVERY_MS = 60 * 60 * 1000;

/** Shows the browser's own install dialog. Undefined where there is none, or the app is installed. */
export const install = signal<(() => void) | undefined>(undefined);

export function offerInstalling(): void {
  addEventListener('beforeinstallprompt', (event) => {
    event.preventDefault();
    install.value = () => {
      install.value = undefined;
      void (event as Event & { prompt(): Promise<unknown> }).prompt();
    };
  });
}

/** A new version waits until the user asks for it. No tab is ever reloaded but the one where they did. */
export async function keepUpToDate(): Promise<void> {
  if (!('serviceWorker' in navigator) || import.meta.env.DEV) return;
  const { Workbox } = await import('workbox-window');
  const workbox = new Workbox('./service-worker.js');
  const update = async (): Promise<void> => {
    if (!(await navigator.serviceWorker.getRegistration())?.waiting) return location.reload();
    workbox.addEventListener('controlling', () => location.reload());
    workbox.messageSkipWaiting();
  };
  workbox.addEventListener('waiting', () =>
    notify({
      kind: 'info',
      text: 'A new version is ready. Updating reloads the page.',
      actions: [{ label: 'Update', run: update }],
    }),
  );
  await workbox.register();
  setInterval(() => workbox.update().catch(() => undefined), CHECK_EVERY_MS);
}
