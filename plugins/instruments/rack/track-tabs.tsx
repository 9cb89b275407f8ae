import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { gainToDb } from '@/dsp';
import { clamp } from '@/plugin';
import { useMeasurements } from '@/ui/kit';
import { type TrackValues, voiceOf } from './params';

const RANGE_DB = 48;
/** The share of a light that is left after each display frame. */
const AFTERGLOW = 0.88;

interface TrackTabsProps {
  readonly tracks: readonly TrackValues[];
  readonly selected: number;
  readonly select: (position: number) => void;
}

/** A tab for each track, with a line that shows its level. */
export function TrackTabs({ tracks, selected, select }: TrackTabsProps): JSX.Element {
  const root = useRef<HTMLDivElement>(null);
  const shown = useRef<number[]>([]).current;
  useMeasurements((peaks) => {
    for (const [position, light] of root.current?.querySelectorAll('i').entries() ?? []) {
      const level = clamp(1 + gainToDb(peaks[position] ?? 0) / RANGE_DB, 0, 1);
      shown[position] = Math.max(level, AFTERGLOW * (shown[position] ?? 0));
      light.style.scale = `${shown[position].toFixed(2)} 1`;
    }
  });
  return (
    <div ref={root} class="tabs rack-tabs">
      {tracks.map((track, position) => (
        <button
          key={position}
          type="button"
          aria-label={`Track ${position + 1}: ${voiceOf(track).name}${track.mute ? ', muted' : ''}`}
          aria-pressed={position === selected}
          data-muted={track.mute > 0 || undefined}
          onClick={() => select(position)}
        >
          {voiceOf(track).name}
          <i />
        </button>
      ))}
    </div>
  );
}
