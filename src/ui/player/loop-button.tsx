import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { player } from '../state/audio';
import { formatClock } from './clock';

const SHORTEST_LOOP_SECONDS = 0.25;

/** One press marks where a loop starts, the next where it ends, and a third lets go. */
export function LoopButton(): JSX.Element {
  const track = player.current.value;
  const [mark, setMark] = useState<{ trackId: number; seconds: number }>();
  const start = mark?.trackId === track?.id ? mark?.seconds : undefined;
  const isLooping = player.loop.value !== undefined;

  const press = (): void => {
    const seconds = player.seconds.peek();
    if (isLooping) player.setLoop(undefined);
    else if (start === undefined) setMark(track && { trackId: track.id, seconds });
    else {
      const [from, to] = [Math.min(start, seconds), Math.max(start, seconds)];
      setMark(undefined);
      if (to - from >= SHORTEST_LOOP_SECONDS) player.setLoop({ from, to });
    }
  };
  const label = isLooping
    ? 'Stop the A-B loop'
    : start === undefined
      ? 'Start an A-B loop here'
      : `End the loop from ${formatClock(start)} here`;
  return (
    <button
      type="button"
      class="icon-button loop-button"
      aria-label={label}
      title={label}
      aria-pressed={isLooping || start !== undefined}
      disabled={!track}
      onClick={press}
    >
      {start === undefined ? 'A‑B' : 'A‑…'}
    </button>
  );
}
