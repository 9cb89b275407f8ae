import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { pasteText } from '../chain/clipboard';
import { Button } from '../controls/button';
import { Dialog } from '../controls/dialog';
import { closeDialog } from '../state/layout';

/** For phones, where there is no pasting onto the page itself. */
export default function PasteDialog(): JSX.Element {
  const [text, setText] = useState('');
  const open = (): void => {
    closeDialog();
    void pasteText(text);
  };
  return (
    <Dialog title="Open a link or text">
      <p class="muted">
        A Tonepath or EffeTune link, an EffeTune preset, or EQ text from AutoEq, Equalizer APO, REW or squig.link.
      </p>
      <textarea
        class="text-field"
        aria-label="Text to open"
        rows={7}
        spellcheck={false}
        autofocus
        value={text}
        onInput={({ currentTarget }) => setText(currentTarget.value)}
      />
      <Button primary disabled={text.trim() === ''} onClick={open}>
        Open it
      </Button>
    </Dialog>
  );
}
