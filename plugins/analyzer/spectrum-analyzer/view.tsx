import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { formatPitch, SpectrumBands, spectrumAxis } from '@/ui/graphs/spectrum-bands';
import {
  Controls,
  decibelAxis,
  formatDb,
  Graph,
  Layer,
  type Pen,
  Stack,
  useMeasurements,
  useSampleRate,
  useValues,
} from '@/ui/kit';
import { Cursor } from '../cursor';
import { PeakHold } from '../peak-hold';
import { params } from './plugin';

const BANDS = 640;
/** Leaves room for the crest of a full-scale sine. */
const TOP_DB = 6;
/** Slow enough to calm the flicker of noise, and fast enough to follow a rhythm. */
const FALL_DB_PER_SECOND = 90;
const PEAK_HOLD_SECONDS = 1;

export default function SpectrumAnalyzerView(): JSX.Element {
  const { size, axis, floor, tilt, peaks } = useValues(params);
  const sampleRate = useSampleRate();
  const x = useMemo(() => spectrumAxis(axis, sampleRate), [axis, sampleRate]);
  const y = useMemo(() => {
    const stepDb = floor < -100 ? 24 : 12;
    const levels = decibelAxis(floor, TOP_DB, stepDb);
    // The lowest label would run into the frequencies.
    return { ...levels, ticks: levels.ticks.filter(({ value }) => value > floor + 0.1 * (TOP_DB - floor)) };
  }, [floor]);
  const { bands, trace, held } = useMemo(
    () => ({
      bands: new SpectrumBands(Number(size), sampleRate, x, BANDS),
      trace: new PeakHold(BANDS, 0, FALL_DB_PER_SECOND),
      held: new PeakHold(BANDS, PEAK_HOLD_SECONDS),
    }),
    [size, sampleRate, x],
  );

  useMeasurements((samples) => {
    bands.push(samples);
    bands.analyse(tilt);
    for (const hold of [trace, held]) hold.update(bands.levelsDb, samples.length / sampleRate);
  });

  const draw = (pen: Pen): void => {
    if (peaks)
      pen.line(bands.frequencies, held.levelsDb, { color: pen.surface.palette.second, width: 1, opacity: 0.7 });
    pen.line(bands.frequencies, trace.levelsDb, { width: 1.25, fillTo: -Infinity, fillOpacity: 0.2 });
  };
  const read = (hz: number, _db: number, pen: Pen): string => {
    const db = trace.levelsDb[bands.bandAt(hz)];
    pen.dot(hz, db, pen.surface.palette.text, 3);
    return `${formatPitch(hz)} · ${db < floor ? `below ${formatDb(floor, 0)}` : formatDb(db)}`;
  };

  return (
    <Stack>
      <Graph label="Level in dBFS over frequency" x={x} y={y} height={176} readout={false}>
        <Layer live draw={draw} />
        <Cursor line="vertical" read={read} />
      </Graph>
      <div class="analyzer-controls">
        <Controls of={params.refs} />
      </div>
    </Stack>
  );
}
