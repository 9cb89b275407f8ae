import type { JSX, TargetedPointerEvent } from 'preact';
import { clamp } from '@/plugin';
import type { SurfaceKey } from './surfaces';
import { KEYBOARD_VELOCITY, type Notes } from './use-notes';

const SOFTEST = 70;
/** How long a note lasts when a screen reader or the Enter key plays it. */
const TAP_MS = 250;

interface SurfaceProps {
  readonly kind: 'keys' | 'pads';
  readonly keys: readonly SurfaceKey[];
  readonly notes: Notes;
}

/** Keys or pads. Each finger plays what is under it, and harder toward the lower edge. */
export function Surface({ kind, keys, notes }: SurfaceProps): JSX.Element {
  const touch = ({ currentTarget, pointerId, clientX, clientY }: TargetedPointerEvent<HTMLElement>): void => {
    const button = document.elementFromPoint(clientX, clientY)?.closest('button');
    const key = button && keys[[...currentTarget.children].indexOf(button)];
    if (!key) {
      notes.lift(pointerId);
      return;
    }
    const { top, height } = button.getBoundingClientRect();
    notes.press(pointerId, key, Math.round(SOFTEST + (127 - SOFTEST) * clamp((clientY - top) / height, 0, 1)));
  };
  const tap = (key: SurfaceKey): void => {
    notes.press(key.name, key, KEYBOARD_VELOCITY);
    setTimeout(() => notes.lift(key.name), TAP_MS);
  };
  return (
    <div
      class={`rack-surface rack-${kind}`}
      onPointerDown={(event) => {
        if (event.button !== 0) return;
        event.currentTarget.setPointerCapture(event.pointerId);
        touch(event);
      }}
      onPointerMove={(event) => event.currentTarget.hasPointerCapture(event.pointerId) && touch(event)}
      onLostPointerCapture={({ pointerId }) => notes.lift(pointerId)}
    >
      {keys.map((key, index) => (
        <button
          key={index}
          type="button"
          aria-label={`${key.name} ${kind === 'keys' ? 'key' : 'pad'}`}
          tabIndex={index === 0 || kind === 'pads' ? 0 : -1}
          data-black={key.isBlack || undefined}
          data-down={notes.isDown(key) || undefined}
          onClick={({ detail }) => detail === 0 && tap(key)}
          onContextMenu={(event) => event.preventDefault()}
        >
          {(kind === 'pads' || key.note % 12 === 0) && <span>{key.name}</span>}
          {key.code && <kbd>{key.code.slice(-1)}</kbd>}
        </button>
      ))}
    </div>
  );
}
