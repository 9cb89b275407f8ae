import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { formatDb, useMeasurements } from '@/ui/kit';
import './analyzer.css';

/** A number that changes faster than this cannot be read. */
export const READABLE_SECONDS = 0.2;
export const NO_READING = '–';

/** A level without its unit. One at or below `floorDb` is a dash. */
export const formatLevel = (db: number, floorDb = -100): string =>
  db > floorDb ? formatDb(db).replace(' dB', '') : NO_READING;

/** Renders the component again a few times a second while measurements arrive, and when the result is called. */
export function useSlowRendering(): () => void {
  const [, setCount] = useState(0);
  const timer = useRef<number | undefined>(undefined);
  const render = (): void => {
    clearTimeout(timer.current);
    timer.current = undefined;
    setCount((count) => count + 1);
  };
  // By a timer, so that the last measurement before a pause is shown too.
  useMeasurements(() => {
    timer.current ??= window.setTimeout(render, 1000 * READABLE_SECONDS);
  });
  useEffect(() => () => clearTimeout(timer.current), []);
  return render;
}

interface FigureProps {
  readonly label: string;
  readonly hint: string;
  readonly unit?: string;
  readonly class?: string;
  readonly children: ComponentChildren;
}

/** One large number under its name. It goes in a `<dl class="figures">`. */
export function Figure({ label, hint, unit, class: extra, children }: FigureProps): JSX.Element {
  return (
    <div class={extra}>
      <dt title={hint}>{label}</dt>
      <dd>
        {children} <small>{unit}</small>
      </dd>
    </div>
  );
}
