import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { clamp } from '@/params';
import { formatDb, formatHz, Layer, startDrag, useBurst, useGraph, useParam } from '@/ui/kit';
import { curveDb } from './curve';
import { hzOfStep, LAST_STEP, Stroke, stepOfHz } from './drawing';
import { params } from './plugin';

const KEY_STEPS: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1, Home: -LAST_STEP, End: LAST_STEP };
const KEY_DB: Readonly<Record<string, number>> = { ArrowUp: 0.5, ArrowDown: -0.5, PageUp: 3, PageDown: -3 };
/** A finger that moves up or down scrolls the page. */
const COVER = {
  position: 'absolute',
  inset: 0,
  zIndex: 2,
  borderRadius: 'inherit',
  cursor: 'crosshair',
  touchAction: 'pan-y',
};

/** Covers a graph, and draws the curve under a mouse, a finger or a cursor that the arrow keys move. */
export function DrawingPad(): JSX.Element {
  const graph = useGraph();
  const curve = useParam(params.refs.curve);
  const burst = useBurst(curve);
  const [step, setStep] = useState(stepOfHz(1000));
  const [hasCursor, setHasCursor] = useState(false);
  const hz = hzOfStep(step);
  const db = curveDb(curve.value, hz);
  const inside = (level: number): number => clamp(level, graph.y.min, graph.y.max);

  const onPointerDown = (press: PointerEvent): void => {
    const stroke = new Stroke(curve.value);
    const drawTo = (event: PointerEvent): void => {
      const [atHz, atDb] = graph.pointAt(event);
      setStep(stepOfHz(atHz));
      curve.set(stroke.lineTo(stepOfHz(atHz), inside(atDb)));
    };
    let isDrawing = false;
    setHasCursor(false);
    startDrag(press, {
      onMove(dx, dy, event) {
        if (!isDrawing) {
          if (press.pointerType === 'touch' && Math.abs(dy) > Math.abs(dx)) return;
          isDrawing = true;
          curve.grab();
          drawTo(press);
        }
        drawTo(event);
      },
      onEnd: () => isDrawing && curve.release(),
      onClick: () => drawTo(press),
    });
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const { key, shiftKey } = event;
    if (event.ctrlKey || event.metaKey || event.altKey || !(key in KEY_STEPS || key in KEY_DB)) return;
    event.preventDefault();
    const next = clamp(step + (KEY_STEPS[key] ?? 0), 0, LAST_STEP);
    setHasCursor(true);
    setStep(next);
    if (key in KEY_STEPS && !shiftKey) return;
    const stroke = new Stroke(curve.value);
    stroke.lineTo(step, db);
    burst.extend();
    curve.set(stroke.lineTo(next, inside(db + (KEY_DB[key] ?? 0) / (shiftKey ? 5 : 1))));
  };

  const reading = `${formatHz(hz)} · ${formatDb(db)}`;
  return (
    <>
      <Layer
        draw={(pen) => {
          if (!hasCursor) return;
          pen.line([hz, hz], [graph.y.min, graph.y.max], { width: 1, opacity: 0.5 });
          pen.dot(hz, db);
        }}
      />
      {hasCursor && (
        <div class="graph-readout" aria-hidden="true">
          {reading}
        </div>
      )}
      <div
        role="slider"
        tabIndex={0}
        aria-label="Curve"
        aria-description="Left and right choose a frequency, up and down change its level. With Shift, left and right draw."
        aria-orientation="vertical"
        aria-valuemin={graph.y.min}
        aria-valuemax={graph.y.max}
        aria-valuenow={Number(db.toFixed(1))}
        aria-valuetext={reading}
        style={COVER}
        onPointerDown={onPointerDown}
        onKeyDown={onKeyDown}
        onKeyUp={burst.end}
        onFocus={({ currentTarget }) => setHasCursor(currentTarget.matches(':focus-visible'))}
        onBlur={() => setHasCursor(false)}
      />
    </>
  );
}
