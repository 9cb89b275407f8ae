import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { usePalette } from '@/ui/graphs/palette';
import { formatPitch, SpectrumBands, spectrumAxis } from '@/ui/graphs/spectrum-bands';
import { SpectrumHistory } from '@/ui/graphs/spectrum-history';
import { levelColors, SpectrumPicture } from '@/ui/graphs/spectrum-picture';
import { Controls, formatDb, Graph, Layer, pastAxis, Stack, useMeasurements, useSampleRate, useValues } from '@/ui/kit';
import { Cursor } from '../cursor';
import { params } from './plugin';

const HEIGHT = 220;
const ROWS = 2 * HEIGHT;
const COLUMNS = 1200;
/** The most that may be analysed in a second, in samples. Long analyses get fewer columns, which they do not need. */
const WORK_PER_SECOND = 1_200_000;

export default function SpectrogramView(): JSX.Element {
  const { size, axis, floor, tilt, span } = useValues(params);
  const sampleRate = useSampleRate();
  const palette = usePalette();
  const x = useMemo(() => pastAxis(span), [span]);
  const y = useMemo(() => spectrumAxis(axis, sampleRate), [axis, sampleRate]);
  const history = useMemo(() => {
    const columns = Math.min(COLUMNS, Math.round((span * WORK_PER_SECOND) / Number(size)));
    return new SpectrumHistory(new SpectrumBands(Number(size), sampleRate, y, ROWS), columns);
  }, [size, sampleRate, y, span]);
  const picture = useMemo(() => new SpectrumPicture(history, palette, floor), [history, palette, floor]);
  useMeasurements((samples) => history.push(samples, (span * sampleRate) / history.length, tilt));

  const read = (seconds: number, hz: number): string => {
    const db = history.levelDb(-seconds / span, hz);
    return `${formatPitch(hz)} · ${db < floor ? `below ${formatDb(floor, 0)}` : formatDb(db)}`;
  };
  const legend = (
    <>
      {formatDb(floor, 0)}
      <span class="level-colors" style={{ background: `linear-gradient(to right, ${levelColors(palette).join()})` }} />
      {formatDb(0, 0)}
    </>
  );

  return (
    <div class="spectrogram">
      <Stack>
        <Graph
          label="Frequencies over time, coloured by level"
          x={x}
          y={y}
          height={HEIGHT}
          readout={false}
          caption={legend}
        >
          <Layer live draw={(pen) => picture.draw(pen.surface)} />
          <Cursor line="horizontal" read={read} />
        </Graph>
        <div class="analyzer-controls">
          <Controls of={params.refs} />
        </div>
      </Stack>
    </div>
  );
}
