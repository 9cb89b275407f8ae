import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { formatValue, fromNormalized, type NumberParam, nudge, snap, toNormalized } from '@/params';
import type { Gesture } from '../kit/hooks';
import { useBurst } from './burst';
import { startDrag } from './pointer-drag';

/** Shares of the travel. */
const KEY_TRAVEL: Readonly<Record<string, number>> = {
  ArrowRight: 0.01,
  ArrowUp: 0.01,
  ArrowLeft: -0.01,
  ArrowDown: -0.01,
  PageUp: 0.1,
  PageDown: -0.1,
};
const THUMB_REACH_PX = 12;
/** A click waits this long before it jumps, so that a double-click never passes through a loud setting. */
const DOUBLE_CLICK_MS = 250;

export interface TrackProps extends Partial<Gesture> {
  readonly info: NumberParam;
  readonly value: number;
  readonly set: (value: number) => void;
  readonly label?: string;
  readonly disabled?: boolean;
  /** False where the default is no safe place to jump to. */
  readonly resets?: boolean;
  readonly onEnter?: () => void;
  /** Drawn on it. */
  readonly children?: ComponentChildren;
}

/** The sliding part of a slider. Shift makes drags and keys fine; a double-click or Delete resets. */
export function Track({
  info,
  value,
  set,
  grab,
  release,
  label,
  disabled,
  resets = true,
  onEnter,
  children,
}: TrackProps): JSX.Element {
  const burst = useBurst({ grab, release });
  const clickTimer = useRef(0);
  useEffect(() => () => clearTimeout(clickTimer.current), []);
  const position = toNormalized(info, value);
  const restsAtZero = info.min < 0 && info.max > 0 && (info.default === 0 || info.min === -info.max);
  const origin = restsAtZero ? toNormalized(info, 0) : 0;

  const onPointerDown = (press: PointerEvent): void => {
    clearTimeout(clickTimer.current);
    const { left, width } = (press.currentTarget as Element).getBoundingClientRect();
    const pressed = (press.clientX - left) / width;
    const isOnThumb = Math.abs(pressed - position) * width < THUMB_REACH_PX;
    const start = isOnThumb || press.shiftKey || press.pointerType === 'touch' ? position : pressed;
    const moveTo = (place: number): void => set(snap(info, fromNormalized(info, place)));
    startDrag(press, {
      onStart: grab,
      onMove: (dx) => moveTo(start + dx / width),
      onEnd: release,
      onClick() {
        if (!isOnThumb) clickTimer.current = window.setTimeout(() => moveTo(pressed), DOUBLE_CLICK_MS);
      },
    });
  };

  const onDblClick = (): void => {
    if (!resets) return;
    clearTimeout(clickTimer.current);
    set(info.default);
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const travel = KEY_TRAVEL[event.key];
    const jumps: Record<string, number> = { Home: info.min, End: info.max, Delete: resets ? info.default : value };
    const next = travel ? nudge(info, value, event.shiftKey ? travel / 100 : travel) : jumps[event.key];
    if (event.key === 'Enter') onEnter?.();
    else if (next === undefined) return;
    else {
      clearTimeout(clickTimer.current);
      burst.extend();
      set(next);
    }
    event.preventDefault();
  };

  return (
    <div
      class="track"
      role="slider"
      tabIndex={disabled ? -1 : 0}
      aria-label={label ?? info.label}
      aria-description={info.hint}
      aria-disabled={disabled}
      aria-valuemin={info.min}
      aria-valuemax={info.max}
      aria-valuenow={value}
      aria-valuetext={formatValue(info, value)}
      style={{ '--at': position, '--from': Math.min(origin, position), '--to': Math.max(origin, position) }}
      {...(disabled ? {} : { onPointerDown, onDblClick, onKeyDown, onKeyUp: burst.end, onBlur: burst.end })}
    >
      {children}
    </div>
  );
}
