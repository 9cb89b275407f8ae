import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { isPlayable } from '@/dsp';
import { responseOf } from '@/dsp/filter-response';
import { type ResponseCurve, ResponseGraph, SkippedNote } from '@/ui/graphs/response-graph';
import {
  Controls,
  formatDb,
  Handle,
  Layer,
  type Pen,
  Stack,
  useBandList,
  useMeasurements,
  useSampleRate,
  useValues,
} from '@/ui/kit';
import { BandBar } from '../band-list';
import { params } from './plugin';
import { LEVELS_AT, MAX_BANDS, SAMPLES_AT, SILENCE_DB } from './processor';

export default function DynamicEqView(): JSX.Element {
  const { bands } = useValues(params);
  const sampleRate = useSampleRate();
  const list = useBandList(params.refs.bands, bands);
  const { selected } = list;
  const gainsDb = useMemo(() => new Float32Array(MAX_BANDS), []);
  const activity = useSignal('');
  useMeasurements((numbers) => {
    if (numbers.length < SAMPLES_AT) return;
    gainsDb.set(numbers.subarray(0, MAX_BANDS));
    const levelDb = numbers[LEVELS_AT + selected];
    const isHeard = selected >= 0 && levelDb > SILENCE_DB;
    activity.value = isHeard ? `Level ${formatDb(levelDb, 0)} · Gain ${formatDb(gainsDb[selected])}` : '';
  });

  const through = bands.map(({ frequency }) => frequency);
  const limits = bands.flatMap((band, position): ResponseCurve[] => {
    const db = responseOf([{ ...band, gain: band.range }], sampleRate);
    return band.on ? [{ db, width: 1, opacity: position === selected ? 0.9 : 0.4, dash: [4, 4] }] : [];
  });
  const totalWith = (gains: ArrayLike<number>): ResponseCurve['db'] => {
    const sections = bands.flatMap((band, position) => (band.on ? [{ ...band, gain: gains[position] }] : []));
    return responseOf(sections, sampleRate);
  };
  const fullest = { db: totalWith(bands.map(({ range }) => range)), width: 0, fillTo: 0, fillOpacity: 0.05 };
  const drawLive = (pen: Pen): void => pen.curve(totalWith(gainsDb), { fillTo: 0, fillOpacity: 0.2 }, through);

  return (
    <Stack>
      <ResponseGraph
        curves={[...limits, fullest]}
        through={through}
        scale={Math.max(0, ...bands.map(({ range }) => Math.abs(range)))}
        height={150}
        caption={<span>{activity}</span>}
        samplesAt={SAMPLES_AT}
        onDoubleClick={(hz, db) => list.add(hz, { range: Number(db.toFixed(1)) })}
      >
        <Layer live draw={drawLive} />
        {bands.map(({ on, frequency }, position) => (
          <Handle
            key={position}
            label={`Band ${position + 1} point`}
            x={params.refs.bands.items[position].frequency}
            y={params.refs.bands.items[position].range}
            wheel={params.refs.bands.items[position].q}
            selected={position === selected}
            dimmed={!on || !isPlayable(frequency, sampleRate)}
            onSelect={() => list.select(position)}
            onRemove={() => list.remove(position)}
            onDoubleClick={() => list.toggle(position)}
          >
            {position + 1}
          </Handle>
        ))}
      </ResponseGraph>
      <BandBar list={list} />
      {selected >= 0 && <BandControls position={selected} hasOwnTrigger={bands[selected].hasOwnTrigger} />}
      {selected >= 0 && <SkippedNote name="This band" hz={bands[selected].frequency} />}
    </Stack>
  );
}

function BandControls({
  position,
  hasOwnTrigger,
}: {
  readonly position: number;
  readonly hasOwnTrigger: boolean;
}): JSX.Element {
  const { on: _inBar, triggerFrequency, triggerQ, ...always } = params.refs.bands.items[position];
  return <Controls of={hasOwnTrigger ? { ...always, triggerFrequency, triggerQ } : always} />;
}
