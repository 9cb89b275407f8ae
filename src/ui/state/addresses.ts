import { holdAfterFreeze } from './holds';
import { notify } from './notices';
import { openText } from './open-text';
import { hasLastStartFailed, watchStart } from './safe-start';
import { isRestored } from './session';

const holdsChain = ({ hash, search }: URL): boolean => hash.startsWith('#c=') || new URLSearchParams(search).has('p');

function forget(href: string): void {
  if (location.href === href) history.replaceState(null, '', location.pathname);
}

async function openAddress(href: string): Promise<void> {
  if (!holdsChain(new URL(href))) return;
  await openText(href, 'link');
  // Only now that the chain is saved: a reload before this opens the link again, and one after it keeps later edits.
  forget(href);
}

function offerAddress(href: string): void {
  if (!holdsChain(new URL(href))) return;
  forget(href);
  notify({
    kind: 'warning',
    text: 'The link was not opened, because the last start never finished.',
    actions: [{ label: 'Open it', run: () => void watchStart(() => openAddress(href)) }],
  });
}

/** Opens the link that the page was loaded with, and any that is later put into this tab's address bar. */
export function followAddresses(ready: Promise<unknown>): Promise<void> {
  const { href } = location;
  // A moment later, when changes have begun to be saved, but still before any view has loaded.
  if (hasLastStartFailed) isRestored.subscribe((isBack) => isBack && queueMicrotask(holdAfterFreeze));
  let opening = watchStart(() => ready.then(() => (hasLastStartFailed ? offerAddress(href) : openAddress(href))));
  addEventListener('hashchange', ({ newURL }) => {
    opening = opening.then(() => watchStart(() => openAddress(newURL)));
  });
  return opening;
}
