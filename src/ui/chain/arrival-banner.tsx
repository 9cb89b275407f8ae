import { Undo2, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { Button, IconButton } from '../controls/button';
import { addToDisplaced, freshEqFile, narrowEqFileTo } from '../state/open-text';
import { bringBack, displaced } from '../state/session';

/** What can be done about a chain that has just come from a link, a file or a preset. */
export function ArrivalBanner(): JSX.Element | null {
  const before = displaced.value;
  if (!before && !freshEqFile.value) return null;
  const dismiss = (): void => {
    displaced.value = undefined;
  };
  return (
    <div class="banner">
      <p>{before ? 'Your earlier chain is kept.' : 'This EQ is on both sides.'}</p>
      <div class="row">
        {before && (
          <Button icon={Undo2} onClick={() => bringBack(before)}>
            Bring back my chain
          </Button>
        )}
        {before && <Button onClick={() => addToDisplaced()}>Keep both</Button>}
        {freshEqFile.value && <Button onClick={() => narrowEqFileTo('left')}>Left only</Button>}
        {freshEqFile.value && <Button onClick={() => narrowEqFileTo('right')}>Right only</Button>}
      </div>
      {before && <IconButton icon={X} label="Dismiss" onClick={dismiss} />}
    </div>
  );
}
