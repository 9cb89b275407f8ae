import type { JSX } from 'preact';
import { Canvas, type Surface, translucent } from '@/ui/kit';

const HEIGHT = 124;
const MARGIN = 20;
const ARC_STEPS = 48;
/** The angle of a sound that is on one side only. */
const EDGE = Math.PI / 4;

interface FieldProps {
  /** Factors. A negative `side` swaps left and right. */
  readonly mid: number;
  readonly side: number;
}

/** Shows where sounds from hard left to hard right end up: direction is position, and distance is level. */
export function StereoField(gains: FieldProps): JSX.Element {
  return (
    <div class="graph" style={{ height: `${HEIGHT}px` }}>
      <Canvas label="The stereo image before and after the effect" draw={(surface) => drawField(surface, gains)} />
    </div>
  );
}

function drawField({ context, width, height, palette }: Surface, gains: FieldProps): void {
  const origin = [width / 2, height - 10] as const;
  const reach = Math.max(1, Math.abs(gains.side) * Math.sin(EDGE));
  const unit = Math.min((origin[1] - MARGIN) / Math.max(1, gains.mid), (origin[0] - MARGIN) / reach);
  const pointAt = (angle: number, { mid, side }: FieldProps): [number, number] => [
    origin[0] + unit * side * Math.sin(angle),
    origin[1] - unit * mid * Math.cos(angle),
  ];
  const traceFan = (shape: FieldProps): void => {
    context.beginPath();
    context.moveTo(...origin);
    for (let step = 0; step <= ARC_STEPS; step++)
      context.lineTo(...pointAt(EDGE * ((2 * step) / ARC_STEPS - 1), shape));
    context.closePath();
  };

  context.lineJoin = 'round';
  context.strokeStyle = translucent(palette.muted, 0.6);
  context.setLineDash([3, 4]);
  traceFan({ mid: 1, side: 1 });
  context.stroke();

  context.setLineDash([]);
  context.lineWidth = 2;
  context.strokeStyle = palette.accent;
  context.fillStyle = translucent(palette.accent, 0.14);
  traceFan(gains);
  context.fill();
  context.stroke();

  context.textAlign = 'center';
  context.textBaseline = 'middle';
  // In mono all three lie on one line, where they would cover each other.
  const isMono = Math.abs(gains.side) * unit < 20;
  for (const [name, angle] of isMono
    ? [['C', 0] as const]
    : ([
        ['L', -EDGE],
        ['R', EDGE],
        ['C', 0],
      ] as const)) {
    const [x, y] = pointAt(angle, gains);
    context.beginPath();
    context.arc(x, y, 9, 0, 2 * Math.PI);
    context.fillStyle = palette.well;
    context.lineWidth = 1.5;
    context.fill();
    context.stroke();
    context.fillStyle = palette.text;
    context.fillText(name, x, y + 0.5);
  }
}
