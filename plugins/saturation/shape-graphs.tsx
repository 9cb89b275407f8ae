import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { dbToGain, gainToDb } from '@/dsp';
import { type ContinuousParam, clamp, type ParamRef, snap } from '@/plugin';
import { LiveText } from '@/ui/graphs/gain-trace';
import {
  type Axis,
  Controls,
  decibelAxis,
  formatDb,
  Graph,
  Handle,
  Layer,
  linearAxis,
  type Pen,
  Split,
  useHost,
  useMeasurements,
  useParam,
} from '@/ui/kit';
import { harmonicsDb, type Shape } from './harmonics-of';

export const GRAPH_HEIGHT = 160;

const SAMPLES = linearAxis(-1.2, 1.2, 0.5);
const INPUTS: Axis = {
  ...SAMPLES,
  ticks: SAMPLES.ticks.map((tick) => ({ ...tick, label: tick.value > -1 ? tick.label : undefined })),
};
const HIGHEST = 9;
const ORDERS: Axis = {
  ...linearAxis(0.2, HIGHEST + 0.7, 1),
  ticks: Array.from({ length: HIGHEST - 1 }, (_, i) => ({ value: i + 2, label: String(i + 2) })),
};
const LEVELS = decibelAxis(-96, 18, 20);
const BAR_WIDTH = 0.56;
/** The harmonics are shown for this peak while there is no music. */
const IDLE_PEAK = dbToGain(-6);
const SILENT = dbToGain(-70);
const FALL_SECONDS = 0.4;

/** The peak that goes into the shaper, falling slowly. It changes in place, without a render. */
export interface Peak {
  value: number;
}

export function usePeak(index = 0): Peak {
  const peak = useMemo(() => ({ value: 0, atMs: 0 }), [index]);
  useMeasurements((numbers) => {
    const now = performance.now();
    peak.value = Math.max(numbers[index] ?? 0, peak.value * Math.exp((peak.atMs - now) / 1000 / FALL_SECONDS));
    peak.atMs = now;
  });
  return peak;
}

interface ShapeProps {
  readonly shape: Shape;
  readonly peak: Peak;
  /** Handles. */
  readonly children?: ComponentChildren;
}

/** Output over input, with the stretch that the music reaches marked on it. */
export function ShapeGraph({ shape, peak, children }: ShapeProps): JSX.Element {
  const drawCurve = (pen: Pen): void => {
    pen.curve((x) => x, { color: pen.surface.palette.muted, width: 1, opacity: 0.5, dash: [3, 4] });
    pen.curve(shape);
  };
  const drawReach = (pen: Pen): void => {
    if (peak.value < SILENT) return;
    const reach = Math.min(peak.value, SAMPLES.max);
    const xs = Array.from({ length: 81 }, (_, i) => reach * (i / 40 - 1));
    pen.line(xs, xs.map(shape), { width: 0, fillTo: 0, fillOpacity: 0.22 });
    for (const x of [-reach, reach]) pen.dot(x, shape(x), pen.surface.palette.text, 3);
  };
  const readout = (x: number): string => `${SAMPLES.format(x)} → ${SAMPLES.format(shape(x))}`;
  return (
    <Graph label="Output over input" x={INPUTS} y={SAMPLES} height={GRAPH_HEIGHT} readout={readout}>
      <Layer draw={drawCurve} />
      <Layer live draw={drawReach} />
      {children}
    </Graph>
  );
}

/** The harmonics of a tone as loud as the music's peaks. Even ones have the second colour. */
export function HarmonicsGraph({ shape, peak }: ShapeProps): JSX.Element {
  const tonePeak = (): number => (peak.value < SILENT ? IDLE_PEAK : peak.value);
  const draw = (pen: Pen): void => {
    const { accent, second } = pen.surface.palette;
    for (const [i, db] of harmonicsDb(shape, tonePeak(), HIGHEST).entries()) {
      const edges = [i + 2 - BAR_WIDTH / 2, i + 2 + BAR_WIDTH / 2];
      pen.line(edges, [db, db], { color: i % 2 ? accent : second, fillTo: -Infinity, fillOpacity: 0.3 });
    }
  };
  const readout = (x: number): string => {
    const order = clamp(Math.round(x), 2, HIGHEST);
    const db = harmonicsDb(shape, tonePeak(), order)[order - 2];
    return `${order}× · ${db > LEVELS.min ? formatDb(db) : 'none'}`;
  };
  const caption = <LiveText text={() => `Harmonics at ${formatDb(gainToDb(tonePeak()), 0)}`} />;
  return (
    <Graph label="Harmonics of a tone" x={ORDERS} y={LEVELS} height={GRAPH_HEIGHT} {...{ caption, readout }}>
      <Layer live draw={draw} />
    </Graph>
  );
}

/** A point on the curve's shoulder, which moves toward the centre as the drive rises. */
export function DriveHandle({
  drive,
  shape,
}: {
  readonly drive: ParamRef<ContinuousParam>;
  readonly shape: Shape;
}): JSX.Element {
  const { value, info, set } = useParam(drive);
  const at = 1 / (1 + dbToGain(value));
  const moveTo = (x: number): void =>
    set(snap(info, clamp(gainToDb(1 / clamp(x, 0.001, 0.999) - 1), info.min, info.max)));
  return <Handle label="Drive point" x={{ at, moveTo }} y={shape(at)} />;
}

/** The whole view of an effect that is one curve. */
export function ShapeView({ shape, children }: Omit<ShapeProps, 'peak'>): JSX.Element {
  const peak = usePeak();
  return (
    <Split share={0.45}>
      <div class="side-by-side">
        <ShapeGraph shape={shape} peak={peak}>
          {children}
        </ShapeGraph>
        <HarmonicsGraph shape={shape} peak={peak} />
      </div>
      <Controls of={useHost().plugin.params.refs} />
    </Split>
  );
}
