import type { ComponentChildren, JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { useSampleRate } from '../kit/hooks';
import { AUDIBLE, type Axis, decibelAxis, formatDb, formatHz } from './axis';
import { Graph, Layer } from './graph';
import { type Palette, translucent } from './palette';
import type { LineStyle, Pen } from './pen';
import { SpectrumLayer } from './spectrum-layer';

export interface ResponseCurve extends Omit<LineStyle, 'color'> {
  /** The gain in decibels at any frequency. */
  readonly db: (hz: number) => number;
  readonly tint?: Exclude<keyof Palette, 'font'>;
}

interface ResponseGraphProps {
  /** From the back to the front. The last one is read out under the cursor. */
  readonly curves: readonly ResponseCurve[];
  /** Frequencies that must not fall between two pixels, such as a notch's. */
  readonly through?: readonly number[];
  /** An axis, or the largest boost or cut in dB that has to fit. */
  readonly scale: Axis | number;
  readonly height?: number;
  readonly caption?: ComponentChildren;
  /** Where the output's samples begin in the effect's measurements. */
  readonly samplesAt?: number;
  readonly onDoubleClick?: (hz: number, db: number) => void;
  /** Handles and further layers. */
  readonly children?: ComponentChildren;
}

const SCALES = [decibelAxis(-16, 16, 6), decibelAxis(-30, 30, 12), decibelAxis(-60, 60, 24)];
/** A point that is let go this close to the edge brings on the next scale. */
const MARGIN_DB = 2;

const scaleFor = (db: number): Axis => SCALES.find(({ max }) => db <= max - MARGIN_DB) ?? SCALES[SCALES.length - 1];

/** An effect's gain over frequency, in front of the music's spectrum. */
export function ResponseGraph(props: ResponseGraphProps): JSX.Element {
  const { curves, through = [], scale, height = 170, caption, samplesAt, onDoubleClick, children } = props;
  const topHz = useSampleRate() / 2;
  // The scale holds still during a drag, or the point would leave the pointer.
  const [isDragging, setDragging] = useState(false);
  const y = useRef(SCALES[0]);
  if (!isDragging) y.current = typeof scale === 'number' ? scaleFor(scale) : scale;

  const draw = (pen: Pen): void => {
    const { context, palette, width, height } = pen.surface;
    for (const { db, tint = 'accent', ...style } of curves) pen.curve(db, { ...style, color: palette[tint] }, through);
    if (topHz >= AUDIBLE.max) return;
    context.clearRect(pen.x(topHz), 0, width, height);
    context.fillStyle = translucent(palette.muted, 0.12);
    context.fillRect(pen.x(topHz), 0, width, height);
  };
  const readout = (hz: number): string => {
    const curve = hz < topHz ? curves.at(-1) : undefined;
    return curve ? `${formatHz(hz)} · ${formatDb(curve.db(hz))}` : formatHz(hz);
  };
  const holdScale = (press: PointerEvent): void => {
    if (press.button !== 0) return;
    setDragging(true);
    const ending = new AbortController();
    const end = (): void => {
      ending.abort();
      setDragging(false);
    };
    for (const type of ['pointerup', 'pointercancel']) window.addEventListener(type, end, { signal: ending.signal });
  };

  return (
    <div onPointerDownCapture={holdScale}>
      <Graph label="Frequency response" x={AUDIBLE} y={y.current} {...{ height, caption, readout, onDoubleClick }}>
        <SpectrumLayer offset={samplesAt} />
        <Layer draw={draw} />
        {children}
      </Graph>
    </div>
  );
}

/** Marks a filter that the engine skips. It shows nothing for one that can be played. */
export function SkippedNote({ name, hz }: { readonly name: string; readonly hz: number }): JSX.Element | null {
  const topHz = useSampleRate() / 2;
  if (hz < topHz) return null;
  return (
    <p class="warning" role="status">
      {name} is skipped: at this sample rate the sound ends at {formatHz(topHz)}.
    </p>
  );
}
