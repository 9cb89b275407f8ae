// What the whole page answers to: drops, pastes, keys, and files that the system opens with the app.

import { signal } from '@preact/signals';
import { keysOf } from '../commands/keys';
import { commandFor } from '../commands/registry';
import { PALETTE_KEYS } from '../commands/sets/app';
import { sound } from '../state/audio';
import { fromDrop, fromFiles, fromHandles } from '../state/gather-files';
import { dialog } from '../state/layout';
import { reportAs } from '../state/notices';
import { openText } from '../state/open-text';
import { takeFiles } from '../state/pick-files';
import { whenReady } from '../state/start';

interface Launching {
  launchQueue?: { setConsumer(consume: (launch: { files: FileSystemHandle[] }) => void): void };
}

export const isDraggingFiles = signal(false);

const isWithin = ({ target }: Event, selector: string): boolean =>
  target instanceof Element && target.closest(selector) !== null;
const isTyping = (event: Event): boolean =>
  isWithin(event, 'input:not([type=radio], [type=range], [type=checkbox]), textarea, [contenteditable]');

export function listenToPage(): void {
  listenToDrops();
  addEventListener('keydown', onKeyDown);
  addEventListener('paste', (event) => {
    if (isTyping(event) || !event.clipboardData) return;
    const text = event.clipboardData.getData('text');
    if (event.clipboardData.files.length > 0) void takeFiles(fromFiles(event.clipboardData.files));
    else if (text.trim())
      import('../chain/clipboard').then(({ pasteText }) => pasteText(text), reportAs('Nothing was pasted.'));
  });
  (window as Launching).launchQueue?.setConsumer(({ files }) => void takeFiles(fromHandles(files)));
}

function listenToDrops(): void {
  let isFromThisPage = false;
  const setSource = (isOurs: boolean) => (): void => {
    isFromThisPage = isOurs;
  };
  const endDrag = (): void => {
    isDraggingFiles.value = false;
  };
  addEventListener('dragstart', setSource(true));
  addEventListener('dragend', setSource(false));
  addEventListener('dragleave', ({ relatedTarget }) => relatedTarget || endDrag());
  addEventListener('drop', endDrag, { capture: true });
  // The engine loads while the files are still in the air.
  addEventListener('dragenter', ({ dataTransfer }) => dataTransfer?.types.includes('Files') && void sound.start());
  addEventListener('dragover', (event) => {
    if (isFromThisPage || isTyping(event)) return;
    // A view that takes the file itself, such as the Convolver's, has said so already.
    isDraggingFiles.value = !event.defaultPrevented;
    event.preventDefault();
  });
  addEventListener('drop', (event) => {
    const drop = event.dataTransfer;
    if (isFromThisPage || event.defaultPrevented || !drop || (isTyping(event) && drop.files.length === 0)) return;
    event.preventDefault();
    const text = drop.getData('text');
    if (drop.types.includes('Files')) void takeFiles(fromDrop(drop));
    else void whenReady.then(() => openText(text, 'link'));
  });
}

/** Whether the browser, or the control that has the focus, has its own use for these keys. */
function isSpokenFor(keys: string, event: KeyboardEvent): boolean {
  if (isTyping(event)) return keys !== PALETTE_KEYS;
  if (isWithin(event, 'select') && !keys.startsWith('Mod+')) return true;
  switch (keys) {
    case 'Space':
      return isWithin(event, 'button, a, input, summary');
    case 'Delete':
    case 'Backspace':
      return isWithin(event, '.view, .card-routing');
    case 'Escape':
      return document.querySelector(':popover-open') !== null;
    case 'Mod+C':
      return getSelection()?.isCollapsed === false;
    default:
      // The paste event brings the text, with no need to ask for permission.
      return keys === 'Mod+V';
  }
}

function onKeyDown(event: KeyboardEvent): void {
  const keys = keysOf(event);
  if (event.defaultPrevented || dialog.peek() || isSpokenFor(keys, event)) return;
  const command = commandFor(keys);
  if (!command) return;
  event.preventDefault();
  if (!event.repeat || command.repeats) command.run();
}
