import { closeDialog } from '../state/layout';

/**
 * Keeps what is typed while a dialog loads, and puts it into the dialog's field. Otherwise each letter would run the
 * command that it is the key of.
 */
export async function typeAheadInto(opening: Promise<void>): Promise<void> {
  const listening = new AbortController();
  let text = '';
  const keep = (event: KeyboardEvent): void => {
    const { key } = event;
    if (event.ctrlKey || event.metaKey) return;
    if (key === 'Escape') listening.abort();
    else if (key === 'Backspace') text = text.slice(0, -1);
    else if (key.length === 1) text += key;
    else if (key !== 'Enter' && key !== 'Delete') return;
    event.preventDefault();
    event.stopPropagation();
  };
  addEventListener('keydown', keep, { capture: true, signal: listening.signal });
  const wasCancelled = await opening.then(() => listening.signal.aborted).finally(() => listening.abort());

  const field = document.querySelector('dialog input');
  if (wasCancelled) closeDialog();
  else if (text && field instanceof HTMLInputElement) {
    field.value = text;
    field.dispatchEvent(new Event('input'));
  }
}
