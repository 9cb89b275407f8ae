import { useComputed } from '@preact/signals';
import { BookmarkPlus, Ellipsis, FileDown, FileUp, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { FACTORY_CHAINS, type FactoryChainName } from '@/formats/factory';
import type { SavedPreset } from '@/storage/preset-records';
import { Button, IconButton } from '../controls/button';
import { LongList } from '../controls/long-list';
import { Menu, MenuItem } from '../controls/menu';
import { matcherFor, SearchField } from '../controls/search-field';
import { useLazy } from '../controls/use-lazy';
import { chain } from '../state/chain';
import { panel } from '../state/layout';
import { putOnShelf, type ShelfEntry, shelf } from '../state/open-text';
import { askToSaveChain, openFactoryChain, savedPresets, withPresets } from '../state/presets';
import { bringBack, earlierChains } from '../state/session';
import { ListButton } from './list-button';
import { describePreset, summarize } from './summary';

const loadSavedShelves = () => import('../presets/saved-shelves');

const factoryEntries: readonly ShelfEntry[] = Object.entries(FACTORY_CHAINS).map(([name, detail]) => ({
  name,
  detail,
  open: () => openFactoryChain(name as FactoryChainName),
}));

const earlierEntries = (): ShelfEntry[] =>
  earlierChains.value.map((earlier) => ({
    name: earlier.chain.name || summarize(earlier.chain),
    detail: new Date(earlier.time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' }),
    async open() {
      await bringBack(earlier);
      panel.value = 'chain';
    },
  }));

function Entry({ name, detail, open }: ShelfEntry): JSX.Element {
  return <ListButton name={name} detail={detail} onClick={open} />;
}

function Saved({ presets }: { readonly presets: readonly SavedPreset[] }): JSX.Element | null {
  const Shelves = useLazy(loadSavedShelves)?.SavedShelves;
  return Shelves ? <Shelves presets={presets} /> : null;
}

function Tools(): JSX.Element {
  const isEmpty = useComputed(() => chain.value.items.length === 0).value;
  return (
    <div class="row">
      <IconButton icon={BookmarkPlus} label="Save the chain as a preset" disabled={isEmpty} onClick={askToSaveChain} />
      <Menu icon={Ellipsis} label="Import and export">
        <MenuItem icon={FileUp} onClick={() => withPresets(({ askToImport }) => askToImport())}>
          Import presets
        </MenuItem>
        <MenuItem
          icon={FileDown}
          disabled={savedPresets.value.length === 0}
          onClick={() => withPresets(({ exportAll }) => exportAll())}
        >
          Export all presets
        </MenuItem>
      </Menu>
    </div>
  );
}

/** For a file that holds several chains. */
function ImportBanner(): JSX.Element | null {
  const chains = shelf.value.flatMap(({ opened }) => opened ?? []);
  if (chains.length === 0) return null;
  return (
    <div class="banner">
      <p>These are not saved yet.</p>
      <Button onClick={() => withPresets(({ importOpened }) => importOpened(chains))}>Import all</Button>
    </div>
  );
}

export function Presets(): JSX.Element {
  const [query, setQuery] = useState('');
  const matches = matcherFor(query);
  const search = (entries: readonly ShelfEntry[]): ShelfEntry[] =>
    entries.filter(({ name, detail }) => matches(`${name} ${detail}`));
  const saved = savedPresets.value.filter((preset) => matches(`${preset.chain.name} ${describePreset(preset)}`));
  const hasFolder = shelf.value.length > 0;
  const inFolder = useMemo(() => search(shelf.value), [shelf.value, query]);
  const shelves = { 'Ready to use': search(factoryEntries), 'Earlier chains': search(earlierEntries()) };
  const isEmpty = (hasFolder ? inFolder : [...saved, ...Object.values(shelves).flat()]).length === 0;

  return (
    <div class="side-content presets">
      <div class="panel-bar">
        <SearchField
          label={hasFolder ? `Search ${shelf.value.length} files` : 'Search presets'}
          value={query}
          set={setQuery}
        />
        {hasFolder ? <IconButton icon={X} label="Close these files" onClick={() => putOnShelf([])} /> : <Tools />}
      </div>
      <ImportBanner />
      {isEmpty && <p class="empty muted">Nothing matches “{query}”.</p>}
      {hasFolder ? (
        <LongList label="Opened files" items={inFolder} row={(entry) => <Entry {...entry} />} />
      ) : (
        <div class="scroller">
          {saved.length > 0 && <Saved presets={saved} />}
          {Object.entries(shelves).map(
            ([title, entries]) =>
              entries.length > 0 && (
                <div key={title} class="shelf">
                  <h2>{title}</h2>
                  {entries.map((entry, index) => (
                    <Entry key={index} {...entry} />
                  ))}
                </div>
              ),
          )}
          <p class="empty muted">Drop or paste an AutoEq, Equalizer APO or REW file, an EffeTune preset, or a link.</p>
        </div>
      )}
    </div>
  );
}
