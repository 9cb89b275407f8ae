import type { ComponentChildren, JSX } from 'preact';
import { clamp, formatValue, type NumberParam, nudge, type ParamRef, snap } from '@/params';
import { useBurst } from '../controls/burst';
import { startDrag } from '../controls/pointer-drag';
import { useEditor, useFlatValues } from '../kit/hooks';
import { type Axis, placeOn, valueAt } from './axis';
import { useGraph } from './graph';

/** Shares of the graph, or of the wheel's parameter, for one key press. */
const KEY_TRAVEL = 0.01;
const WHEEL_TRAVEL_PER_PIXEL = 0.00025;

const ARROWS: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/** A parameter in the axis's own unit, a place that cannot be dragged, or a place and what to do when it moves. */
export type Coordinate = ParamRef<NumberParam> | number | { readonly at: number; moveTo(place: number): void };

interface HandleProps {
  readonly label: string;
  readonly x: Coordinate;
  readonly y: Coordinate;
  /** Follows the wheel, and the plus and minus keys. */
  readonly wheel?: ParamRef<NumberParam>;
  readonly selected?: boolean;
  /** Looks switched off. */
  readonly dimmed?: boolean;
  readonly onSelect?: () => void;
  /** The Delete key. */
  readonly onRemove?: () => void;
  readonly onDoubleClick?: () => void;
  /** A character or two. */
  readonly children?: ComponentChildren;
}

/** A point on a graph that is moved by mouse, finger or arrow keys. Shift makes the moves fine. */
export function Handle(props: HandleProps): JSX.Element {
  const { label, x, y, wheel, selected, dimmed, onSelect, onRemove, onDoubleClick, children } = props;
  const graph = useGraph();
  const editor = useEditor();
  const values = useFlatValues();
  const burst = useBurst(editor);

  const valueIn = (param: ParamRef): number => values[param.index] as number;
  const placeOf = (axis: Axis, at: Coordinate): number =>
    clamp(placeOn(axis, typeof at === 'number' ? at : 'at' in at ? at.at : valueIn(at)), 0, 1);
  const shift = (axis: Axis, at: Coordinate, travel: number, isKey = false): void => {
    if (typeof at === 'number' || (isKey && travel === 0)) return;
    const value = valueAt(axis, clamp(placeOf(axis, at) + travel, 0, 1));
    if ('at' in at) at.moveTo(value);
    else if (isKey && snap(at.info, value) === valueIn(at)) editor.set(at, nudge(at.info, valueIn(at), travel / 100));
    else editor.set(at, snap(at.info, value));
  };
  const turn = (travel: number): void => wheel && editor.set(wheel, nudge(wheel.info, valueIn(wheel), travel));

  const onPointerDown = (press: PointerEvent): void => {
    onSelect?.();
    const { width, height } = graph.box();
    startDrag(press, {
      onStart: editor.grab,
      onMove(dx, dy) {
        shift(graph.x, x, dx / width);
        shift(graph.y, y, -dy / height);
      },
      onEnd: editor.release,
    });
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const { key } = event;
    const travel = event.shiftKey ? KEY_TRAVEL / 10 : KEY_TRAVEL;
    if (ARROWS[key]) {
      burst.extend();
      shift(graph.x, x, ARROWS[key][0] * travel, true);
      shift(graph.y, y, ARROWS[key][1] * travel, true);
    } else if (wheel && ['+', '=', '-'].includes(key)) {
      burst.extend();
      turn(key === '-' ? -2 * KEY_TRAVEL : 2 * KEY_TRAVEL);
    } else if (onRemove && (key === 'Delete' || key === 'Backspace')) {
      onRemove();
    } else {
      return;
    }
    event.preventDefault();
  };

  const onWheel = (event: WheelEvent): void => {
    event.preventDefault();
    const pixels = (event.deltaY || event.deltaX) * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    if (pixels === 0) return;
    onSelect?.();
    burst.extend();
    turn(-pixels * WHEEL_TRAVEL_PER_PIXEL * (event.shiftKey ? 0.1 : 1));
  };

  const shown = [x, y, wheel].filter((at): at is ParamRef<NumberParam> => typeof at === 'object' && 'info' in at);
  const summary = shown.map((param) => formatValue(param.info, valueIn(param))).join(' · ');
  return (
    <button
      type="button"
      class="handle"
      aria-label={label}
      aria-description={`${summary}. Arrow keys move it.`}
      aria-pressed={selected}
      data-dimmed={dimmed || undefined}
      style={{ left: `${100 * placeOf(graph.x, x)}%`, top: `${100 * (1 - placeOf(graph.y, y))}%` }}
      onPointerDown={onPointerDown}
      onKeyDown={onKeyDown}
      onKeyUp={burst.end}
      onFocus={onSelect}
      onWheel={wheel && onWheel}
      onDblClick={(event) => {
        event.stopPropagation();
        onDoubleClick?.();
      }}
    >
      {children}
    </button>
  );
}
