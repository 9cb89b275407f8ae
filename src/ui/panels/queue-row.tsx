import { X } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Track } from '@/audio/track';
import { IconButton } from '../controls/button';
import { Grip } from '../controls/grip';
import { ROW_HEIGHT } from '../controls/long-list';
import { startDrag } from '../controls/pointer-drag';
import { formatClock } from '../player/clock';
import { player, playTrack } from '../state/audio';
import { pickFiles } from '../state/pick-files';
import { infoOf, readInfo } from '../state/track-info';
import { ListButton } from './list-button';

/** A row must stay in sight this long before its file is read, so that fast scrolling reads nothing. */
const SETTLE_MS = 150;

interface QueueRowProps {
  readonly track: Track;
  /** Its place in the queue. Without one, as in search results, it cannot be moved. */
  readonly index?: number;
}

export function QueueRow({ track, index }: QueueRowProps): JSX.Element {
  const { title, artist, album, seconds } = infoOf(track);
  const problem = player.queue.problems.value.get(track.id);
  const detail = problem ?? (track.source ? [artist, album].filter(Boolean).join(' · ') : 'Open this file again');

  useEffect(() => {
    const timer = setTimeout(() => readInfo([track]), SETTLE_MS);
    return () => clearTimeout(timer);
  }, [track]);

  return (
    <div class="queue-row" data-broken={problem ? true : undefined} data-lost={!track.source || undefined}>
      {index !== undefined && <TrackGrip track={track} index={index} title={title} />}
      <ListButton
        name={title}
        detail={detail}
        isCurrent={track === player.current.value}
        onClick={() => (track.source ? playTrack(track) : pickFiles())}
      >
        {seconds !== undefined && <span class="muted">{formatClock(seconds)}</span>}
      </ListButton>
      <IconButton icon={X} label={`Remove ${title}`} onClick={() => player.remove(track.id)} />
    </div>
  );
}

function TrackGrip({ track, index, title }: Required<QueueRowProps> & { readonly title: string }): JSX.Element {
  const onPointerDown = (press: PointerEvent): void => {
    const list = (press.currentTarget as Element).closest('.long-list') as HTMLElement;
    startDrag(press, {
      onMove(_dx, _dy, { clientY }) {
        const { top, bottom } = list.getBoundingClientRect();
        list.scrollTop += (Math.min(0, clientY - top) + Math.max(0, clientY - bottom)) / 2;
        const place = Math.floor((Math.min(bottom, Math.max(top, clientY)) - top + list.scrollTop) / ROW_HEIGHT);
        if (player.queue.tracks.peek()[place]?.id !== track.id) player.queue.move(track.id, place);
      },
    });
  };
  const onStep = (by: number, { currentTarget }: KeyboardEvent): void => {
    player.queue.move(track.id, index + by);
    // A row that is moved loses the focus. This comes after the render, and before the next key.
    queueMicrotask(() => (currentTarget as HTMLElement).focus());
  };
  return <Grip name={title} onPointerDown={onPointerDown} onStep={onStep} />;
}
