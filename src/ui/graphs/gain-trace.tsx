import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { type Axis, decibelAxis, formatDb, linearAxis } from './axis';
import { Graph, Layer } from './graph';
import type { Pen } from './pen';

const SECONDS = 6;
const TIME = linearAxis(-SECONDS, 0, 2, 's', (seconds) => `−${-seconds} s`);
const REDUCTION = decibelAxis(-22, 6, 6);
/** A number that changes faster than this cannot be read. */
const CAPTION_SECONDS = 0.2;

interface GainTraceProps {
  /** The gain that the effect applies now. It is asked whenever measurements arrive. */
  readonly gainDb: () => number;
  readonly height: number;
  readonly label?: string;
  readonly axis?: Axis;
}

/** The gain over the last few seconds. */
export function GainTrace({ gainDb, height, label = 'Gain reduction', axis = REDUCTION }: GainTraceProps): JSX.Element {
  const trace = useMemo(() => ({ now: 0, captionedAt: 0, times: [] as number[], gainsDb: [] as number[] }), []);
  const current = useSignal(formatDb(0));

  const draw = (pen: Pen): void => {
    const { times, gainsDb } = trace;
    trace.now += pen.surface.elapsedSeconds;
    times.push(trace.now);
    gainsDb.push(gainDb());
    while (times.length > 1 && times[1] < trace.now - SECONDS) {
      times.shift();
      gainsDb.shift();
    }
    if (trace.now - trace.captionedAt > CAPTION_SECONDS) {
      trace.captionedAt = trace.now;
      current.value = formatDb(gainDb());
    }
    const ages = times.map((time) => time - trace.now);
    pen.line(ages, gainsDb, { width: 1.5, fillTo: 0, fillOpacity: 0.2 });
  };

  const caption = (
    <>
      {label} <strong>{current}</strong>
    </>
  );
  return (
    <Graph label={`${label} over time`} x={TIME} y={axis} height={height} caption={caption} readout={false}>
      <Layer live draw={draw} />
    </Graph>
  );
}
