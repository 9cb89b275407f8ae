import {
  BookmarkPlus,
  ChevronsDownUp,
  ClipboardPaste,
  Ellipsis,
  FileDown,
  Keyboard,
  Plus,
  Power,
  QrCode,
  Redo2,
  Search,
  SquareCheck,
  Trash2,
  Undo2,
} from 'lucide-preact';
import type { JSX } from 'preact';
import { newChain } from '@/chain';
import { PALETTE_KEYS, showPalette, showShortcuts } from '../commands/sets/app';
import { toggleBypass } from '../commands/sets/chain';
import { CompareBar, CompareButton } from '../compare/compare-bar';
import { Button, IconButton } from '../controls/button';
import { Menu, MenuItem } from '../controls/menu';
import { useLazy } from '../controls/use-lazy';
import { selectAll } from '../state/cards';
import { canRedo, canUndo, chain, edit, isBypassed, isComparing, redoEdit, undoEdit } from '../state/chain';
import { showPanel } from '../state/layout';
import { askToSaveChain, saveChainFile } from '../state/presets';
import { isRestored, replaceChain } from '../state/session';
import { showQrCode } from '../state/share';
import { ActionItem } from './action-item';
import { ArrivalBanner } from './arrival-banner';
import { Welcome } from './welcome';

const loadCards = () => import('./chain-cards');

export function ChainPanel(): JSX.Element {
  const { items } = chain.value;
  return (
    <main class="panel chain-panel" data-bypassed={isBypassed.value || undefined}>
      {(items.length > 0 || canUndo.value || canRedo.value || isComparing.value) && <ChainBar />}
      <CompareBar />
      <div class="scroller">
        <ArrivalBanner />
        {items.length > 0 ? <Cards part="ChainCards" /> : isRestored.value && <Welcome />}
        {items.length > 0 && (
          <Button class="add-effect narrow-only" icon={Plus} onClick={() => showPanel('effects')}>
            Add an effect
          </Button>
        )}
      </div>
      {items.length > 0 && <Cards part="ChainStatus" />}
    </main>
  );
}

function Cards({ part }: { readonly part: 'ChainCards' | 'ChainStatus' }): JSX.Element | null {
  const Part = useLazy(loadCards)?.[part];
  return Part ? <Part /> : null;
}

function ChainBar(): JSX.Element {
  const rename = (name: string): void => edit((chain) => (chain.name === name ? chain : { ...chain, name }));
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
        onKeyDown={({ key, isComposing, currentTarget }) => {
          if (isComposing) return;
          if (key === 'Escape') currentTarget.value = chain.peek().name;
          if (key === 'Escape' || key === 'Enter') currentTarget.blur();
        }}
      />
      <IconButton icon={Undo2} label="Undo" disabled={!canUndo.value} onClick={undoEdit} />
      <IconButton icon={Redo2} label="Redo" disabled={!canRedo.value} onClick={redoEdit} />
      <CompareButton />
      <Button
        class="bypass"
        icon={Power}
        title="Hear the music without the chain (B)"
        pressed={isBypassed.value}
        onClick={toggleBypass}
      >
        Bypass
      </Button>
      <Menu icon={Ellipsis} label="More for the chain">
        <ActionItem action="foldAll" icon={ChevronsDownUp} />
        <MenuItem icon={SquareCheck} keys="Mod+A" onClick={selectAll}>
          Select all
        </MenuItem>
        <ActionItem action="paste" icon={ClipboardPaste} />
        <hr />
        <MenuItem icon={BookmarkPlus} keys="Mod+S" onClick={askToSaveChain}>
          Save as a preset
        </MenuItem>
        <MenuItem icon={FileDown} onClick={saveChainFile}>
          Save as a file
        </MenuItem>
        <MenuItem icon={QrCode} onClick={showQrCode}>
          Show a QR code
        </MenuItem>
        <MenuItem icon={Trash2} onClick={() => replaceChain(newChain())}>
          Clear the chain
        </MenuItem>
        <hr />
        <MenuItem icon={Search} keys={PALETTE_KEYS} onClick={showPalette}>
          Find a command
        </MenuItem>
        <MenuItem icon={Keyboard} keys="?" onClick={showShortcuts}>
          Keyboard shortcuts
        </MenuItem>
      </Menu>
    </div>
  );
}
