import { X } from 'lucide-preact';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { allEffects, type Chain } from '@/chain';
import { FACTORY_CHAINS, type FactoryChainName } from '@/formats/factory';
import { IconButton } from '../controls/button';
import { LongList } from '../controls/long-list';
import { matcherFor, SearchField } from '../controls/search-field';
import { panel } from '../state/layout';
import { putOnShelf, type ShelfEntry, shelf } from '../state/open-text';
import { findEntry } from '../state/plugins';
import { openFactoryChain } from '../state/presets';
import { bringBack, earlierChains } from '../state/session';
import { ListButton } from './list-button';

const factoryEntries: readonly ShelfEntry[] = Object.entries(FACTORY_CHAINS).map(([name, detail]) => ({
  name,
  detail,
  open: () => openFactoryChain(name as FactoryChainName),
}));

const summarize = (chain: Chain): string =>
  allEffects(chain)
    .map(({ type }) => findEntry(type)?.name ?? type)
    .join(', ');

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

export function Presets(): JSX.Element {
  const [query, setQuery] = useState('');
  const search = (entries: readonly ShelfEntry[]): ShelfEntry[] => {
    const matches = matcherFor(query);
    return entries.filter(({ name, detail }) => matches(`${name} ${detail}`));
  };
  const hasFolder = shelf.value.length > 0;
  const inFolder = useMemo(() => search(shelf.value), [shelf.value, query]);
  const shelves = { 'Ready to use': search(factoryEntries), 'Earlier chains': search(earlierEntries()) };
  const isEmpty = (hasFolder ? inFolder : Object.values(shelves).flat()).length === 0;

  return (
    <div class="side-content presets">
      <div class="panel-bar">
        <SearchField
          label={hasFolder ? `Search ${shelf.value.length} files` : 'Search presets'}
          value={query}
          set={setQuery}
        />
        {hasFolder && <IconButton icon={X} label="Close these files" onClick={() => putOnShelf([])} />}
      </div>
      {isEmpty && <p class="empty muted">Nothing matches “{query}”.</p>}
      {hasFolder ? (
        <LongList label="Opened files" items={inFolder} row={(entry) => <Entry {...entry} />} />
      ) : (
        <div class="scroller">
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
