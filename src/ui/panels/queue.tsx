import { Ellipsis, FileMusic, FolderOpen, Trash2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { Button } from '../controls/button';
import { LongList } from '../controls/long-list';
import { Menu, MenuItem } from '../controls/menu';
import { matcherFor, SearchField } from '../controls/search-field';
import { OrderButtons } from '../player/order-buttons';
import { player } from '../state/audio';
import { notify } from '../state/notices';
import { pickFiles } from '../state/pick-files';
import { isReadingInfo, peekInfo, readInfo } from '../state/track-info';
import { QueueRow } from './queue-row';

/** While tags are still being read, a search is repeated this often. */
const SEARCH_AGAIN_MS = 1000;

function clearQueue(): void {
  const { tracks } = player.queue;
  const cleared = tracks.peek();
  const restore = (): void => {
    tracks.value = [...cleared, ...tracks.peek()];
  };
  player.select(undefined);
  tracks.value = [];
  notify({ kind: 'info', text: 'The queue is empty.', actions: [{ label: 'Put it back', run: restore }] });
}

export function QueuePanel(): JSX.Element {
  const tracks = player.queue.tracks.value;
  const [query, setQuery] = useState('');
  const [round, setRound] = useState(0);
  const isSearching = query.trim() !== '';
  const isReading = isSearching && isReadingInfo.value;
  const lostCount = useMemo(() => tracks.filter(({ source, isDemo }) => !source && !isDemo).length, [tracks]);

  useEffect(() => void (isSearching && readInfo(tracks)), [isSearching, tracks]);
  useEffect(() => {
    const timer = isReading ? setInterval(() => setRound((round) => round + 1), SEARCH_AGAIN_MS) : undefined;
    return () => clearInterval(timer);
  }, [isReading]);
  // `round` and `isReading` stand for the tags read so far.
  const shown = useMemo(() => {
    const matches = matcherFor(query);
    const textOf = (track: (typeof tracks)[number]): string => {
      const { title, artist = '', album = '' } = peekInfo(track);
      return `${track.path} ${title} ${artist} ${album}`;
    };
    return isSearching ? tracks.filter((track) => matches(textOf(track))) : tracks;
  }, [tracks, query, round, isReading]);

  return (
    <div class="side-content queue">
      <div class="panel-bar">
        <SearchField label="Search the queue" value={query} set={setQuery} />
        <div class="row phone-only">
          <OrderButtons />
        </div>
        <Menu icon={Ellipsis} label="More for the queue">
          <MenuItem icon={FileMusic} onClick={() => pickFiles('files')}>
            Add files
          </MenuItem>
          <MenuItem icon={FolderOpen} onClick={() => pickFiles('folder')}>
            Add a folder
          </MenuItem>
          <MenuItem icon={Trash2} disabled={tracks.length === 0} onClick={clearQueue}>
            Clear the queue
          </MenuItem>
        </Menu>
      </div>
      {lostCount > 0 && (
        <div class="banner">
          <p>
            The browser did not keep {lostCount === 1 ? 'one file' : `${lostCount} files`}. Pick the same again, and the
            queue goes on where it was.
          </p>
          <div class="row">
            <Button onClick={() => pickFiles('files')}>Pick files</Button>
            <Button onClick={() => pickFiles('folder')}>Pick a folder</Button>
          </div>
        </div>
      )}
      {shown.length === 0 && (
        <p class="empty muted">
          {isSearching
            ? `Nothing matches “${query}”.`
            : 'Drop music, folders, CUE sheets or M3U lists anywhere on the page.'}
        </p>
      )}
      <LongList
        label="Queue"
        items={shown}
        keyOf={({ id }) => id}
        revealed={player.current.value}
        row={(track, index) => <QueueRow track={track} index={isSearching ? undefined : index} />}
      />
    </div>
  );
}
