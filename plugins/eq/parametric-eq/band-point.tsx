import type { JSX } from 'preact';
import { dbToGain, gainToDb, isPlayable } from '@/dsp';
import type { Placement } from '@/dsp/filter-sections';
import { snap } from '@/plugin';
import { type BandList, Handle, useEditor, useSampleRate } from '@/ui/kit';
import { type Band, usesGain, usesQ, usesSlope } from './bands';
import { params } from './plugin';

/** Red for the right, as on a plug. */
export const TINTS = {
  both: 'accent',
  left: 'second',
  right: 'danger',
  mid: 'warning',
  side: 'text',
} as const satisfies Record<Placement, string>;

interface BandPointProps {
  readonly band: Band;
  readonly position: number;
  readonly list: BandList;
}

export function BandPoint({ band, position, list }: BandPointProps): JSX.Element {
  const editor = useEditor();
  const refs = params.refs.bands.items[position];
  const { type, placement } = band;
  const isSkipped = !isPlayable(band.frequency, useSampleRate());
  // A pass has no gain, but its Q is the height of its corner.
  const corner = { at: gainToDb(band.q), moveTo: (db: number) => editor.set(refs.q, snap(refs.q.info, dbToGain(db))) };
  const notes = [placement !== 'both' && placement, !band.on && 'off', isSkipped && 'skipped'].filter(Boolean);
  return (
    <span class="band-point" style={placement === 'both' ? undefined : { '--accent': `var(--${TINTS[placement]})` }}>
      <Handle
        label={[`Band ${position + 1} point`, ...notes].join(', ')}
        x={refs.frequency}
        y={usesGain(type) ? refs.gain : usesSlope(type) && usesQ(band) ? corner : 0}
        wheel={usesQ(band) ? refs.q : undefined}
        selected={position === list.selected}
        dimmed={!band.on || isSkipped}
        onSelect={() => list.select(position)}
        onRemove={() => list.remove(position)}
        onDoubleClick={() => list.toggle(position)}
      >
        {position + 1}
        {(isSkipped || placement !== 'both') && <sup>{isSkipped ? '!' : placement[0].toUpperCase()}</sup>}
      </Handle>
    </span>
  );
}
