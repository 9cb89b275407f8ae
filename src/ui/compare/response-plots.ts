// The three ways to plot measured responses.

import type { ChainResponse, ChannelResponse } from '@/audio/chain-response';
import { AUDIBLE, type Axis, decibelAxis, formatDb, linearAxis, placeOn, roundStep, withMinus } from '../graphs/axis';
import type { LineStyle, Pen } from '../graphs/pen';

export type Trace = ChannelResponse & Pick<ChainResponse, 'hz' | 'sampleRate' | 'latencyFrames'>;

export interface Plot {
  readonly label: string;
  axes(traces: readonly Trace[]): { readonly x: Axis; readonly y: Axis };
  draw(pen: Pen, trace: Trace, style: LineStyle): void;
  read(trace: Trace, x: number): string;
}

/** How far under its highest point the graph follows a curve. */
const DEEPEST_DB = 48;
/** The impulse is shown for as long as it is above this share of its peak. */
const VISIBLE_SHARE = 0.001;
const PHASE_AXIS = linearAxis(-225, 225, 90, '°');

function valueNear({ hz }: Trace, values: Float32Array, atHz: number): number {
  const above = hz.findIndex((point) => point >= atHz);
  return values[above > 0 && atHz - hz[above - 1] < hz[above] - atHz ? above - 1 : above];
}

function levelAxis(traces: readonly Trace[]): Axis {
  const levels = traces.flatMap(({ db, hz }) => [
    ...db.filter((level, i) => level > -140 && hz[i] >= AUDIBLE.min && hz[i] <= AUDIBLE.max),
  ]);
  const top = Math.max(3, ...levels);
  const bottom = Math.max(Math.min(-3, ...levels), Math.min(0, Math.max(...levels)) - DEEPEST_DB);
  const step = [3, 6, 12].find((step) => top - bottom <= 4 * step) ?? 24;
  if (levels.length === 0) return decibelAxis(-5, 5, 3);
  // Room below for the frequencies, and above for the legend.
  return decibelAxis(
    step * (Math.floor(bottom / step + 0.05) - 0.7),
    step * (Math.ceil(top / step - 0.05) + 0.7),
    step,
  );
}

function drawPhase(pen: Pen, { hz, degrees }: Trace, style: LineStyle): void {
  for (let from = 0, to = 1; to <= hz.length; to++) {
    if (Math.abs(degrees[to] - degrees[to - 1]) < 180) continue;
    if (to - from > 1) pen.line(hz.subarray(from, to), degrees.subarray(from, to), style);
    else if (!Number.isNaN(degrees[from])) pen.dot(hz[from], degrees[from], style.color, 0.7);
    from = to;
  }
}

const msOf = ({ sampleRate, latencyFrames }: Trace, frame: number): number =>
  (1000 * (frame - latencyFrames)) / sampleRate;
const frameOf = ({ sampleRate, latencyFrames }: Trace, ms: number): number =>
  Math.round((ms * sampleRate) / 1000) + latencyFrames;

function impulseAxes(traces: readonly Trace[]): ReturnType<Plot['axes']> {
  let [low, high, fromMs, toMs] = [0, 0, 0, 1];
  for (const trace of traces) {
    const { impulse } = trace;
    const least = impulse.reduce((a, b) => Math.min(a, b), 0);
    const most = impulse.reduce((a, b) => Math.max(a, b), 0);
    const isVisible = (sample: number): boolean => Math.abs(sample) > VISIBLE_SHARE * Math.max(most, -least);
    if (least === most) continue;
    [low, high] = [Math.min(low, least), Math.max(high, most)];
    fromMs = Math.min(fromMs, msOf(trace, impulse.findIndex(isVisible)));
    toMs = Math.max(toMs, msOf(trace, impulse.findLastIndex(isVisible)));
  }
  const [height, spanMs] = [high - low || 1, toMs - fromMs];
  const x = linearAxis(fromMs - 0.14 * spanMs, toMs + 0.05 * spanMs, roundStep(spanMs, 5), 'ms', (ms) =>
    withMinus(`${Number(ms.toPrecision(6))} ms`),
  );
  // A tick this near the edge would run into the other axis's labels.
  const ticks = x.ticks.filter(({ value }) => Math.abs(placeOn(x, value) - 0.5) < 0.44);
  return { x: { ...x, ticks }, y: linearAxis(low - 0.2 * height, low + 1.2 * height, roundStep(height, 4)) };
}

/** Sample by sample or, where those are denser than pixels, each column's lowest and highest. */
function drawImpulse(pen: Pen, trace: Trace, style: LineStyle): void {
  const [from, to] = [pen.xAxis.min, pen.xAxis.max].map((ms) => frameOf(trace, ms));
  const stride = Math.ceil((to - from) / pen.surface.width);
  const [xs, ys]: number[][] = [[], []];
  for (let at = from - 1; at <= to + 1; at += stride) {
    const part = trace.impulse.subarray(Math.max(0, at), Math.max(0, at + stride));
    const ends = part.length > 0 ? [Math.max(...part), Math.min(...part)] : [0, 0];
    xs.push(msOf(trace, at), msOf(trace, at));
    ys.push(...ends);
  }
  pen.line(xs, ys, { ...style, width: 1.5 });
}

export const PLOTS = {
  level: {
    label: 'Frequency',
    axes: (traces) => ({ x: AUDIBLE, y: levelAxis(traces) }),
    draw: (pen, { hz, db }, style) => pen.line(hz, db, style),
    read: (trace, hz) => formatDb(valueNear(trace, trace.db, hz) ?? -Infinity),
  },
  phase: {
    label: 'Phase',
    axes: () => ({ x: AUDIBLE, y: PHASE_AXIS }),
    draw: drawPhase,
    read(trace, hz) {
      const degrees = Math.round(valueNear(trace, trace.degrees, hz));
      return Number.isNaN(degrees) ? 'none' : withMinus(`${degrees}°`);
    },
  },
  impulse: {
    label: 'Impulse',
    axes: impulseAxes,
    draw: drawImpulse,
    read: (trace, ms) => withMinus((trace.impulse[frameOf(trace, ms)] ?? 0).toFixed(3)),
  },
} satisfies Record<string, Plot>;
