import { useSignal } from '@preact/signals';
import { type ComponentChildren, createContext, type JSX } from 'preact';
import { useContext, useMemo, useRef } from 'preact/hooks';
import { type Axis, placeOn, type Tick, valueAt } from './axis';
import { Canvas } from './canvas';
import { Pen } from './pen';

export interface GraphSpace {
  readonly x: Axis;
  readonly y: Axis;
  /** The graph's place on the screen. */
  box(): DOMRect;
  /** What the pointer is over, in the axes' units. */
  pointAt(event: MouseEvent): [x: number, y: number];
}

const GraphContext = createContext<GraphSpace | undefined>(undefined);

export function useGraph(): GraphSpace {
  const space = useContext(GraphContext);
  if (!space) throw new Error('Layers and handles must be inside a Graph.');
  return space;
}

interface GraphProps {
  /** Says what it shows, to those who cannot see it. */
  readonly label: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly height: number;
  /** The text under the cursor; by default, both axes' values. False shows none. */
  readonly readout?: false | ((x: number, y: number) => string);
  /** Stays in the top left corner. */
  readonly caption?: ComponentChildren;
  readonly onDoubleClick?: (x: number, y: number) => void;
  /** Layers and handles, from the back to the front. */
  readonly children: ComponentChildren;
}

/** A plot with a grid, labelled axes and a read-out under the cursor. */
export function Graph({ label, x, y, height, readout, caption, onDoubleClick, children }: GraphProps): JSX.Element {
  const element = useRef<HTMLElement>(null);
  const cursorText = useSignal('');
  const space = useMemo((): GraphSpace => {
    const box = (): DOMRect => element.current?.getBoundingClientRect() ?? new DOMRect();
    const pointAt = ({ clientX, clientY }: MouseEvent): [number, number] => {
      const { left, bottom, width, height } = box();
      return [valueAt(x, (clientX - left) / width), valueAt(y, (bottom - clientY) / height)];
    };
    return { x, y, box, pointAt };
  }, [x, y]);
  const grid = useMemo(() => <Grid x={x} y={y} />, [x, y]);

  const describe = (event: PointerEvent): void => {
    if (readout === false) return;
    const [atX, atY] = space.pointAt(event);
    const isOnHandle = (event.target as Element).closest('.handle') !== null;
    cursorText.value = isOnHandle ? '' : (readout?.(atX, atY) ?? `${x.format(atX)} · ${y.format(atY)}`);
  };

  return (
    <figure
      ref={element}
      class="graph"
      aria-label={label}
      style={{ height: `${height}px` }}
      onPointerDown={describe}
      onPointerMove={describe}
      onPointerLeave={() => (cursorText.value = '')}
      onDblClick={(event) => onDoubleClick?.(...space.pointAt(event))}
    >
      {grid}
      <GraphContext.Provider value={space}>{children}</GraphContext.Provider>
      {caption && <div class="graph-caption">{caption}</div>}
      <div class="graph-readout" aria-hidden="true">
        {cursorText}
      </div>
    </figure>
  );
}

function Grid({ x, y }: Pick<GraphSpace, 'x' | 'y'>): JSX.Element {
  const across = (tick: Tick): string => `${100 * placeOn(x, tick.value)}%`;
  const down = (tick: Tick): string => `${100 * (1 - placeOn(y, tick.value))}%`;
  const weight = (tick: Tick): string => (tick.isBaseline ? 'baseline' : tick.label ? '' : 'faint');
  return (
    <>
      <svg class="graph-grid" aria-hidden="true">
        {x.ticks.map((tick) => (
          <line key={`x${tick.value}`} class={weight(tick)} x1={across(tick)} x2={across(tick)} y2="100%" />
        ))}
        {y.ticks.map((tick) => (
          <line key={`y${tick.value}`} class={weight(tick)} y1={down(tick)} y2={down(tick)} x2="100%" />
        ))}
      </svg>
      <svg class="graph-labels" aria-hidden="true">
        {x.ticks.map((tick) => (
          <text key={`x${tick.value}`} class={tick.isOptional ? 'x optional' : 'x'} x={across(tick)} y="100%" dy={-5}>
            {tick.label}
          </text>
        ))}
        {y.ticks.map((tick) => (
          <text key={`y${tick.value}`} class={tick.isOptional ? 'optional' : ''} x={6} y={down(tick)} dy={3.5}>
            {tick.label}
          </text>
        ))}
      </svg>
    </>
  );
}

/** One sheet of drawing in a graph. Keep what moves with the music (`live`) apart from what does not. */
export function Layer({ draw, live }: { readonly draw: (pen: Pen) => void; readonly live?: boolean }): JSX.Element {
  const { x, y } = useGraph();
  return <Canvas live={live} draw={(surface) => draw(new Pen(surface, x, y))} />;
}
