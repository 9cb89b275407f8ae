import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { Layer, type Pen, translucent, useGraph } from '@/ui/kit';
import { READABLE_SECONDS } from './figures';
import './analyzer.css';

interface CursorProps {
  /** The text for a point, in the axes' units. It may mark the point with the pen too. */
  readonly read: (x: number, y: number, pen: Pen) => string;
  /** The direction of a line through the point. */
  readonly line?: 'vertical' | 'horizontal';
}

/** A read-out that follows the music while the pointer rests. It goes last in a Graph whose own read-out is off. */
export function Cursor({ read, line }: CursorProps): JSX.Element {
  const graph = useGraph();
  const point = useSignal<readonly [number, number] | undefined>(undefined);
  const text = useSignal('');
  const textAge = useRef(0);

  const move = (event: PointerEvent): void => {
    point.value = graph.pointAt(event);
    textAge.current = Infinity;
  };
  const leave = (): void => {
    point.value = undefined;
    text.value = '';
  };
  const draw = (pen: Pen): void => {
    if (!point.value) return;
    const [x, y] = point.value;
    const { context, width, height, palette, elapsedSeconds } = pen.surface;
    context.fillStyle = translucent(palette.text, 0.4);
    if (line === 'vertical') context.fillRect(Math.round(pen.x(x)), 0, 1, height);
    if (line === 'horizontal') context.fillRect(0, Math.round(pen.y(y)), width, 1);
    const latest = read(x, y, pen);
    textAge.current += elapsedSeconds;
    if (textAge.current < READABLE_SECONDS) return;
    textAge.current = 0;
    text.value = latest;
  };

  return (
    <>
      {point.value && <Layer live draw={draw} />}
      <div class="graph-readout" aria-hidden="true">
        {text}
      </div>
      <div class="analyzer-cursor" onPointerDown={move} onPointerMove={move} onPointerLeave={leave} />
    </>
  );
}
