import { Ellipsis, FileDown, Plus, Power, Redo2, Trash2, Undo2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { newChain } from '@/chain';
import { CompareBar, CompareButton } from '../compare/compare-bar';
import { Button, IconButton } from '../controls/button';
import { Menu, MenuItem } from '../controls/menu';
import { canRedo, canUndo, chain, edit, isBypassed, redoEdit, undoEdit } from '../state/chain';
import { showPanel } from '../state/layout';
import { isRestored, replaceChain } from '../state/session';
import { savePresetFile } from '../state/share';
import { ArrivalBanner } from './arrival-banner';
import { CardList } from './card-list';
import { Welcome } from './welcome';

export function ChainPanel(): JSX.Element {
  const { items } = chain.value;
  return (
    <main class="panel chain-panel" data-bypassed={isBypassed.value || undefined}>
      {(items.length > 0 || canUndo.value || canRedo.value) && <ChainBar />}
      <CompareBar />
      <div class="scroller">
        <ArrivalBanner />
        {items.length > 0 ? <CardList items={items} /> : isRestored.value && <Welcome />}
        {items.length > 0 && (
          <Button class="add-effect narrow-only" icon={Plus} onClick={() => showPanel('effects')}>
            Add an effect
          </Button>
        )}
      </div>
    </main>
  );
}

function ChainBar(): JSX.Element {
  const rename = (name: string): void => edit((chain) => (chain.name === name ? chain : { ...chain, name }));
  const bypass = (): void => {
    isBypassed.value = !isBypassed.peek();
  };
  return (
    <div class="chain-bar">
      <input
        class="chain-name"
        aria-label="Chain name"
        placeholder="Untitled chain"
        autocomplete="off"
        maxLength={120}
        value={chain.value.name}
        onChange={({ currentTarget }) => rename(currentTarget.value.trim())}
        onKeyDown={({ key, currentTarget }) => key === 'Enter' && currentTarget.blur()}
      />
      <IconButton icon={Undo2} label="Undo" disabled={!canUndo.value} onClick={undoEdit} />
      <IconButton icon={Redo2} label="Redo" disabled={!canRedo.value} onClick={redoEdit} />
      <CompareButton />
      <Button
        class="bypass"
        icon={Power}
        title="Hear the music without the chain (B)"
        pressed={isBypassed.value}
        onClick={bypass}
      >
        Bypass
      </Button>
      <Menu icon={Ellipsis} label="More for the chain">
        <MenuItem icon={FileDown} onClick={savePresetFile}>
          Save as a file
        </MenuItem>
        <MenuItem icon={Trash2} onClick={() => replaceChain(newChain())}>
          Clear the chain
        </MenuItem>
      </Menu>
    </div>
  );
}
