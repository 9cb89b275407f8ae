import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { type Axis, decibelAxis, formatDb } from './axis';
import { Graph, Layer } from './graph';

const LEVELS = decibelAxis(-66, 6, 12);

interface TransferCurveProps {
  /** The output level for an input level, both in dBFS. */
  readonly outputDb: (inputDb: number) => number;
  /** Where the detector is now. It is asked whenever measurements arrive. */
  readonly inputDb: () => number;
  readonly height: number;
  /** For both input and output. */
  readonly axis?: Axis;
  /** Handles. */
  readonly children?: ComponentChildren;
}

/** Output level over input level, with a dot where the music is. */
export function TransferCurve({ outputDb, inputDb, height, axis = LEVELS, children }: TransferCurveProps): JSX.Element {
  // The lowest labels would meet in the corner.
  const levels = useMemo(() => ({ ...axis, ticks: axis.ticks.slice(1) }), [axis]);
  return (
    <Graph
      label="Output level over input level"
      x={levels}
      y={levels}
      height={height}
      readout={(db) => `${formatDb(db)} → ${formatDb(outputDb(db))}`}
    >
      <Layer
        draw={(pen) => {
          pen.curve((db) => db, { color: pen.surface.palette.muted, width: 1, opacity: 0.5, dash: [3, 4] });
          pen.curve(outputDb, { fillTo: -Infinity, fillOpacity: 0.08 });
        }}
      />
      <Layer
        live
        draw={(pen) => {
          const db = Math.min(inputDb(), axis.max);
          if (db > axis.min) pen.dot(db, outputDb(db), pen.surface.palette.text);
        }}
      />
      {children}
    </Graph>
  );
}
