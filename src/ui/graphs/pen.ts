import { clamp } from '@/params';
import { type Axis, placeOn, valueAt } from './axis';
import { type Palette, translucent } from './palette';

/** A cleared canvas, measured in CSS pixels. */
export interface Surface {
  readonly context: CanvasRenderingContext2D;
  readonly width: number;
  readonly height: number;
  readonly pixelRatio: number;
  readonly palette: Palette;
  /** Since this canvas was last drawn, and at most a quarter of a second. */
  readonly elapsedSeconds: number;
}

export interface LineStyle {
  /** The accent, unless given. */
  readonly color?: string;
  /** Zero draws no line. */
  readonly width?: number;
  readonly opacity?: number;
  readonly dash?: readonly number[];
  /** Shades the area between the line and this value. */
  readonly fillTo?: number;
  readonly fillOpacity?: number;
}

/** Draws in the units of a graph's axes. */
export class Pen {
  constructor(
    readonly surface: Surface,
    readonly xAxis: Axis,
    readonly yAxis: Axis,
  ) {}

  x(value: number): number {
    return placeOn(this.xAxis, value) * this.surface.width;
  }

  /** Kept near the graph, so that minus infinity can be drawn. */
  y(value: number): number {
    return (1 - clamp(placeOn(this.yAxis, value), -1, 2)) * this.surface.height;
  }

  /** Draws a function. `through` names places that must not fall between two pixels, such as a notch. */
  curve(yAt: (x: number) => number, style: LineStyle = {}, through: readonly number[] = []): void {
    const columns = Math.ceil(this.surface.width);
    const xs = Array.from({ length: columns + 1 }, (_, column) => valueAt(this.xAxis, column / columns));
    if (through.length > 0) xs.push(...through);
    xs.sort((a, b) => a - b);
    this.line(xs, xs.map(yAt), style);
  }

  line(xs: ArrayLike<number>, ys: ArrayLike<number>, style: LineStyle = {}): void {
    const { context, palette } = this.surface;
    const { color = palette.accent, width = 2, opacity = 1, dash = [], fillTo, fillOpacity = 0.14 } = style;
    const path = new Path2D();
    for (let i = 0; i < xs.length; i++) path.lineTo(this.x(xs[i]), this.y(ys[i]));
    if (fillTo !== undefined && xs.length > 0) {
      const area = new Path2D(path);
      area.lineTo(this.x(xs[xs.length - 1]), this.y(fillTo));
      area.lineTo(this.x(xs[0]), this.y(fillTo));
      context.fillStyle = translucent(color, fillOpacity);
      context.fill(area);
    }
    if (width === 0) return;
    context.strokeStyle = translucent(color, opacity);
    context.lineWidth = width;
    context.lineJoin = 'round';
    context.setLineDash([...dash]);
    context.stroke(path);
  }

  dot(x: number, y: number, color = this.surface.palette.accent, radius = 4): void {
    const { context } = this.surface;
    context.fillStyle = color;
    context.beginPath();
    context.arc(this.x(x), this.y(y), radius, 0, 2 * Math.PI);
    context.fill();
  }
}
