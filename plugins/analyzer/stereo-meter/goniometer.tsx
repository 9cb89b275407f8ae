import type { JSX } from 'preact';
import { dbToGain, gainToDb } from '@/dsp/decibels';
import { formatDb, Graph, Layer, type Pen, type Surface, translucent, UNMARKED } from '@/ui/kit';
import { Cursor } from '../cursor';
import { DIRECTIONS, type StereoImage } from './image';

const MOST_DOTS = 3000;
// In pixels: room for the labels above and beside the rim.
const DROP = 5;
const [SIDE_MARGIN, TOP_MARGIN] = [34, 14];
const SPOKES = [
  ['Mid', 0],
  ['R', 45],
  ['Side', 90],
  ['L', -45],
] as const;

/** Moves the origin to the middle, and gives the rim's radius. */
function centre({ context, width, height }: Surface): number {
  context.translate(width / 2, height / 2 + DROP);
  return radiusOf(width, height);
}

const radiusOf = (width: number, height: number): number =>
  Math.max(0, Math.min(width / 2 - SIDE_MARGIN, height / 2 - TOP_MARGIN));

function drawDial({ surface }: Pen): void {
  const { context, palette } = surface;
  const radius = centre(surface);
  Object.assign(context, {
    strokeStyle: palette.line,
    fillStyle: palette.muted,
    textAlign: 'center',
    textBaseline: 'middle',
  });
  for (const [name, degrees] of SPOKES) {
    const x = Math.sin((degrees * Math.PI) / 180);
    const y = -Math.cos((degrees * Math.PI) / 180);
    context.moveTo(-radius * x, -radius * y);
    context.lineTo(radius * x, radius * y);
    context.fillText(name, (radius + 16) * x, (radius + 8) * y);
  }
  for (const ring of [radius, radius / 2]) {
    context.moveTo(ring, 0);
    context.arc(0, 0, ring, 0, 2 * Math.PI);
  }
  context.stroke();
}

function drawCloud({ surface }: Pen, { recent, outline, reachDb }: StereoImage, windowFrames: number): void {
  const { context, palette } = surface;
  const scale = centre(surface) / dbToGain(reachDb);
  for (let i = 0; i < 2 * DIRECTIONS; i++) {
    const radius = scale * dbToGain(outline.levelsDb[i % DIRECTIONS]);
    context.lineTo(radius * Math.sin((Math.PI * i) / DIRECTIONS), -radius * Math.cos((Math.PI * i) / DIRECTIONS));
  }
  context.closePath();
  Object.assign(context, { strokeStyle: translucent(palette.second, 0.6), lineJoin: 'round' });
  context.stroke();

  // The same samples are picked from one picture to the next, or the cloud would shimmer.
  const stride = Math.ceil(windowFrames / MOST_DOTS);
  context.fillStyle = translucent(palette.accent, 0.5);
  for (let frame = stride * Math.ceil((recent.end - windowFrames) / stride); frame < recent.end; frame += stride) {
    context.fillRect(scale * recent.side(frame) - 0.7, -scale * recent.mid(frame) - 0.7, 1.4, 1.4);
  }
}

function describePoint(across: number, up: number, { surface: { width, height } }: Pen, reachDb: number): string {
  const side = (across - 0.5) * width;
  const mid = (up - 0.5) * height + DROP;
  const degrees = Math.round((Math.atan(side / mid) * 180) / Math.PI) || 0;
  const direction = degrees === 0 ? 'Centre' : `${Math.abs(degrees)}° ${degrees < 0 ? 'left' : 'right'}`;
  return `${direction} · ${formatDb(reachDb + gainToDb(Math.hypot(side, mid) / radiusOf(width, height)))}`;
}

interface GoniometerProps {
  readonly image: StereoImage;
  readonly windowFrames: number;
}

export function Goniometer({ image, windowFrames }: GoniometerProps): JSX.Element {
  return (
    <Graph label="Each sample as a dot, by direction and level" x={UNMARKED} y={UNMARKED} height={220} readout={false}>
      <Layer draw={drawDial} />
      <Layer live draw={(pen) => drawCloud(pen, image, windowFrames)} />
      <div class="goniometer-reach">Rim {formatDb(image.reachDb, 0)}</div>
      <Cursor read={(across, up, pen) => describePoint(across, up, pen, image.reachDb)} />
    </Graph>
  );
}
