import type { JSX } from 'preact';
import { gainToDb } from '@/dsp';
import { responseOf } from '@/dsp/filter-response';
import { butterworth } from '@/dsp/filter-sections';
import { curveOf } from '@/dsp/waveshaper';
import { Handle, useSampleRate, useValues } from '@/ui/kit';
import { FilteredView } from '../filtered-view';
import { params } from './plugin';

const QUIET = 1e-4;

export default function ExciterView(): JSX.Element {
  const { frequency, slope, drive, bias, amount } = useValues(params);
  const shape = curveOf('smooth', drive, bias / 100);
  const filterDb = responseOf(butterworth('highPass', Number(slope) / 6, frequency), useSampleRate());
  const db = (hz: number): number => filterDb(hz) + gainToDb(((amount / 100) * shape(QUIET)) / QUIET);
  return (
    <FilteredView caption="Added to quiet sound" db={db} shape={shape} drive={params.refs.drive}>
      {slope !== '0' && (
        <Handle label="Frequency point" x={params.refs.frequency} y={db(frequency)} wheel={params.refs.amount} />
      )}
    </FilteredView>
  );
}
