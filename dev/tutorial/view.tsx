import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { Controls, Graph, Layer, linearAxis, type Pen, Split, useMeasurements, useValues } from '@/ui/kit';
import { params } from './plugin';
import { dipAt } from './shapes';

const CYCLES = linearAxis(0, 1, 0.25, 'cycles');
const LEVEL = linearAxis(-15, 115, 50, '%');

export default function MyTremoloView(): JSX.Element {
  const { depth, shape, pan } = useValues(params);
  const phase = useRef(0);
  useMeasurements((numbers) => {
    phase.current = numbers[0];
  });

  const left = (at: number): number => 100 - depth * dipAt(shape, at);
  const right = (at: number): number => left(at + pan / 200);
  const drawCurves = (pen: Pen): void => {
    pen.curve(right, { color: pen.surface.palette.second });
    pen.curve(left);
  };
  const drawDots = (pen: Pen): void => {
    pen.dot(phase.current, right(phase.current), pen.surface.palette.second);
    pen.dot(phase.current, left(phase.current));
  };

  return (
    <Split>
      <Graph label="The level of each side over one cycle" x={CYCLES} y={LEVEL} height={140}>
        <Layer draw={drawCurves} />
        <Layer draw={drawDots} live />
      </Graph>
      <Controls of={params.refs} />
    </Split>
  );
}
