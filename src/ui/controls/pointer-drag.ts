/** How much slower a drag goes while Shift is held. */
const FINE_SHARE = 0.1;
/** A press that moves less than this is a click. */
const DRAG_THRESHOLD_PX = 3;

export interface DragListener {
  /** The pointer has moved far enough to count as a drag. */
  onStart?(): void;
  /** Pixels since the press, with stretches under Shift scaled down. */
  onMove(dx: number, dy: number, event: PointerEvent): void;
  onEnd?(): void;
  /** The pointer was lifted with no drag. */
  onClick?(): void;
}

/** Follows a pointer from its `pointerdown` event until it is lifted. */
export function startDrag(press: PointerEvent, listener: DragListener): void {
  if (press.button !== 0) return;
  const listening = new AbortController();
  const { signal } = listening;
  let last = press;
  let dx = 0;
  let dy = 0;
  let isDragging = false;

  const move = (event: PointerEvent): void => {
    if (event.pointerId !== press.pointerId) return;
    if (!isDragging) {
      if (Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) < DRAG_THRESHOLD_PX) return;
      isDragging = true;
      listener.onStart?.();
    }
    const share = event.shiftKey ? FINE_SHARE : 1;
    dx += (event.clientX - last.clientX) * share;
    dy += (event.clientY - last.clientY) * share;
    last = event;
    listener.onMove(dx, dy, event);
  };
  const end = (event: PointerEvent): void => {
    if (event.pointerId !== press.pointerId) return;
    listening.abort();
    if (isDragging) listener.onEnd?.();
    else if (event.type === 'pointerup') listener.onClick?.();
  };

  // On the window, so that the gesture still ends if its element is removed meanwhile.
  window.addEventListener('pointermove', move, { signal });
  window.addEventListener('pointerup', end, { signal });
  window.addEventListener('pointercancel', end, { signal });
  if (press.isTrusted) (press.currentTarget as Element).setPointerCapture(press.pointerId);
}
