import type { JSX } from 'preact';
import { useContext, useEffect, useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { useLatest } from '../kit/hooks';
import { ViewHostContext } from '../kit/host';
import { usePalette } from './palette';
import type { Surface } from './pen';

const LONGEST_STEP_SECONDS = 0.25;

export interface CanvasProps {
  readonly draw: (surface: Surface) => void;
  /** Draws again whenever the effect's measurements arrive, not only after a render. */
  readonly live?: boolean;
  /** Without it, the canvas covers its parent. */
  readonly height?: number;
  /** Says what it shows, to those who cannot see it. */
  readonly label?: string;
}

/** A canvas that is sharp at any pixel density, follows the theme, and draws at most once per display frame. */
export function Canvas({ draw, live, height, label }: CanvasProps): JSX.Element {
  const element = useRef<HTMLCanvasElement>(null);
  const host = useContext(ViewHostContext);
  const latest = useLatest({ draw, palette: usePalette() });

  const painter = useMemo(() => {
    const size = { width: 0, height: 0 };
    let frame = 0;
    let paintedAt = 0;
    const paint = (now: number): void => {
      frame = 0;
      const context = element.current && size.width > 0 ? clear(element.current, size) : null;
      if (!context) return;
      const elapsedSeconds = Math.min(LONGEST_STEP_SECONDS, (now - paintedAt) / 1000);
      const { draw, palette } = latest.current;
      paintedAt = now;
      context.font = palette.font;
      draw({ context, ...size, pixelRatio: devicePixelRatio, palette, elapsedSeconds });
    };
    const request = (): void => {
      frame ||= requestAnimationFrame(paint);
    };
    return { size, request, cancel: () => cancelAnimationFrame(frame) };
  }, [latest]);

  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => {
      Object.assign(painter.size, { width: contentRect.width, height: contentRect.height });
      painter.request();
    });
    if (element.current) observer.observe(element.current);
    return () => {
      observer.disconnect();
      painter.cancel();
    };
  }, [painter]);
  useLayoutEffect(painter.request);
  useEffect(() => (live ? host?.listen(painter.request) : undefined), [host, live, painter]);

  const naming = label ? ({ role: 'img', 'aria-label': label } as const) : { 'aria-hidden': true };
  return (
    <canvas
      ref={element}
      class={height ? 'canvas' : 'canvas cover'}
      style={{ height: height && `${height}px` }}
      {...naming}
    />
  );
}

function clear(canvas: HTMLCanvasElement, size: Pick<Surface, 'width' | 'height'>): CanvasRenderingContext2D | null {
  const width = Math.round(size.width * devicePixelRatio);
  const height = Math.round(size.height * devicePixelRatio);
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const context = canvas.getContext('2d');
  context?.reset();
  context?.scale(width / size.width, height / size.height);
  return context;
}
