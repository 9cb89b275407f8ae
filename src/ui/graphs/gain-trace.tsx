import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { useMeasurements } from '../kit/hooks';
import { type Axis, decibelAxis, formatDb, pastAxis } from './axis';
import { Graph, Layer } from './graph';
import type { LineStyle, Pen } from './pen';

const TIME = pastAxis(6, 3);
const REDUCTION = decibelAxis(-22, 6, 6);
/** A number that changes faster than this cannot be read. */
const CAPTION_MS = 200;

interface TraceLayerProps {
  /** It is asked whenever measurements arrive. */
  readonly value: () => number;
  readonly style?: LineStyle;
  /** Draws it in grey, as something to compare with. */
  readonly muted?: boolean;
}

/** The history of a value, in a graph over a `pastAxis`. */
export function TraceLayer({ value, style, muted }: TraceLayerProps): JSX.Element {
  const trace = useMemo(() => ({ now: 0, times: [] as number[], values: [] as number[] }), []);
  const draw = (pen: Pen): void => {
    const { times, values } = trace;
    trace.now += pen.surface.elapsedSeconds;
    times.push(trace.now);
    values.push(value());
    while (times.length > 1 && times[1] < trace.now + pen.xAxis.min) {
      times.shift();
      values.shift();
    }
    const ages = times.map((time) => time - trace.now);
    pen.line(ages, values, { width: 1.5, color: muted ? pen.surface.palette.muted : undefined, ...style });
  };
  return <Layer live draw={draw} />;
}

/** Text that follows the measurements, slowly enough to be read. */
export function LiveText({ text }: { readonly text: () => string }): JSX.Element {
  const shown = useSignal(text());
  const last = useMemo(() => ({ at: 0 }), []);
  useMeasurements(() => {
    if (performance.now() - last.at < CAPTION_MS) return;
    last.at = performance.now();
    shown.value = text();
  });
  return <>{shown}</>;
}

export function LiveCaption({ label, text }: { readonly label: string; readonly text: () => string }): JSX.Element {
  return (
    <>
      {label}{' '}
      <strong>
        <LiveText text={text} />
      </strong>
    </>
  );
}

interface GainTraceProps {
  /** The gain that the effect applies now. It is asked whenever measurements arrive. */
  readonly gainDb: () => number;
  readonly height: number;
  readonly label?: string;
  readonly axis?: Axis;
}

/** The gain over the last few seconds. */
export function GainTrace({ gainDb, height, label = 'Gain', axis = REDUCTION }: GainTraceProps): JSX.Element {
  const caption = <LiveCaption label={label} text={() => formatDb(gainDb())} />;
  return (
    <Graph
      label={`${label} over time`}
      x={TIME}
      y={axis}
      height={height}
      caption={caption}
      readout={(_, db) => formatDb(db)}
    >
      <TraceLayer value={gainDb} style={{ fillTo: 0, fillOpacity: 0.2 }} />
    </Graph>
  );
}
