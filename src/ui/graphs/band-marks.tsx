import type { JSX } from 'preact';
import { clamp, type NumberParam, type ParamRef, snap } from '@/params';
import { useEditor, useFlatValues } from '../kit/hooks';
import { Layer, useGraph } from './graph';
import { Handle } from './handle';
import type { Pen } from './pen';

interface BandMarksProps {
  readonly crossovers: readonly ParamRef<NumberParam>[];
  /** The band that is shaded. */
  readonly selected: number;
  /** Where the handles sit on the vertical axis. */
  readonly handlesAt: number;
}

/** The borders between bands in a graph over frequency. Each can be dragged as far as its neighbours. */
export function BandMarks({ crossovers, selected, handlesAt }: BandMarksProps): JSX.Element {
  const { x, y } = useGraph();
  const editor = useEditor();
  const values = useFlatValues();
  const edges = [x.min, ...crossovers.map(({ index }) => values[index] as number), x.max];

  const draw = (pen: Pen): void => {
    const color = pen.surface.palette.muted;
    pen.line(edges.slice(selected, selected + 2), [y.max, y.max], {
      color,
      width: 0,
      fillTo: y.min,
      fillOpacity: 0.08,
    });
    for (const hz of edges.slice(1, -1)) pen.line([hz, hz], [y.min, y.max], { color, width: 1, dash: [3, 4] });
  };
  return (
    <>
      <Layer draw={draw} />
      {crossovers.map((crossover, i) => {
        const moveTo = (hz: number): void =>
          editor.set(crossover, snap(crossover.info, clamp(hz, edges[i], edges[i + 2])));
        return (
          <Handle key={i} label={`Crossover ${i + 1} point`} x={{ at: edges[i + 1], moveTo }} y={handlesAt} dimmed />
        );
      })}
    </>
  );
}
