import type { JSX } from 'preact';
import { Layer } from './graph';
import type { Pen } from './pen';

type Curve = (x: number) => number;

/** A curve that follows the measurements. `curves` gives the left channel's, and the right one's if it differs. */
export function MovingCurves({ curves }: { readonly curves: () => readonly Curve[] }): JSX.Element {
  const draw = (pen: Pen): void => {
    const [left, right] = curves();
    if (right) pen.curve(right, { color: pen.surface.palette.second, width: 1.25, opacity: 0.8 });
    pen.curve(left, { fillTo: 0 });
  };
  return <Layer live draw={draw} />;
}
