import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { useNumbers } from '@/ui/graphs/use-numbers';
import { type Axis, Graph, Layer, linearAxis, type Pen, placeOn, roundStep, type Tick, translucent } from '@/ui/kit';

interface WaveGraphProps {
  readonly label: string;
  /** In hertz. The graph shows one cycle. */
  readonly rate: number;
  readonly y: Axis;
  readonly heightAt: (turns: number) => number;
  /** Degrees by which the right channel is ahead. It gets a curve of its own unless this is zero. */
  readonly lead?: number;
  /** Where each voice starts, in turns. The effect's measurements say where they are now. */
  readonly voices?: readonly number[];
  /** How far random movement usually strays to either side. */
  readonly stray?: number;
  readonly caption?: ComponentChildren;
}

const HEIGHT = 150;
const ONE_VOICE = [0];

function cycleAxis(rate: number): Axis {
  const [length, unit] = rate > 1 ? [1000 / rate, 'ms'] : [1 / rate, 's'];
  const axis = linearAxis(0, length, roundStep(length, 5), unit, (time) => `${Number(time.toPrecision(3))} ${unit}`);
  return { ...axis, ticks: axis.ticks.filter(({ value }) => value < 0.92 * length) };
}

/** One cycle of a movement, with a dot where each voice is now. */
export function WaveGraph(props: WaveGraphProps): JSX.Element {
  const { label, rate, y, heightAt, lead = 0, voices = ONE_VOICE, stray = 0, caption } = props;
  const x = useMemo(() => cycleAxis(rate), [rate]);
  // Labels near the edges would run into the time's labels or the caption.
  const isClear = ({ value }: Tick): boolean => placeOn(y, value) > 0.14 && placeOn(y, value) < (caption ? 0.8 : 0.95);
  const heights = { ...y, ticks: y.ticks.filter(isClear) };
  const positions = useNumbers(voices);
  const sides =
    lead === 0
      ? ([[0, 'accent']] as const)
      : ([
          [lead / 360, 'second'],
          [0, 'accent'],
        ] as const);

  const drawCurves = (pen: Pen): void => {
    for (const [ahead, tint] of sides) {
      const color = pen.surface.palette[tint];
      const curve = (time: number): number => heightAt(time / x.max + ahead);
      if (stray > 0) shadeAround(pen, curve, stray, color);
      pen.curve(curve, { color, width: ahead === 0 ? 2 : 1.5 });
    }
  };
  const drawDots = (pen: Pen): void => {
    for (const [ahead, tint] of sides) {
      for (const turns of positions) pen.dot(turns * x.max, heightAt(turns + ahead), pen.surface.palette[tint], 4.5);
    }
  };
  const readout = (time: number): string => `${x.format(time)} · ${y.format(heightAt(time / x.max))}`;
  return (
    <Graph {...{ label, x, caption, readout }} y={heights} height={HEIGHT}>
      <Layer draw={drawCurves} />
      <Layer live draw={drawDots} />
    </Graph>
  );
}

function shadeAround(pen: Pen, curve: (time: number) => number, reach: number, color: string): void {
  const { context } = pen.surface;
  const times = Array.from({ length: 129 }, (_, step) => (pen.xAxis.max * step) / 128);
  context.beginPath();
  for (const time of times) context.lineTo(pen.x(time), pen.y(curve(time) + reach));
  for (const time of times.reverse()) context.lineTo(pen.x(time), pen.y(curve(time) - reach));
  context.fillStyle = translucent(color, 0.14);
  context.fill();
}
