import { openText } from './open-text';

const holdsChain = ({ hash, search }: URL): boolean => hash.startsWith('#c=') || new URLSearchParams(search).has('p');

async function openAddress(href: string): Promise<void> {
  if (!holdsChain(new URL(href))) return;
  await openText(href, 'link');
  // Only now that the chain is saved: a reload before this opens the link again, and one after it keeps later edits.
  if (location.href === href) history.replaceState(null, '', location.pathname);
}

/** Opens the link that the page was loaded with, and any that is later put into this tab's address bar. */
export function followAddresses(ready: Promise<unknown>): Promise<void> {
  const { href } = location;
  let opening = ready.then(() => openAddress(href));
  addEventListener('hashchange', ({ newURL }) => {
    opening = opening.then(() => openAddress(newURL));
  });
  return opening;
}
