import {
  type Curve,
  HIGHEST_DB,
  HIGHEST_HZ,
  LOWEST_DB,
  LOWEST_HZ,
  type Point,
  thinnedToFit,
} from '@plugins/eq/curve-eq/curve';
import { clamp } from '@/params';
import { LineError, type Note, quote, readNumber } from './numbers';

/** More than any program writes, and few enough to thin out at once. */
const MOST_POINTS_READ = 10_000;
/** Two gains at one frequency are a step, which a curve can hold only as a very steep line. */
const STEP_WIDTH = 1.0001;

function readPoint(text: string): Point {
  const numbers = text.split(' ');
  if (numbers.length !== 2) throw new LineError(`the point ${quote(text)} is not a frequency and a gain`);
  const hz = readNumber(numbers[0], 'frequency');
  const db = readNumber(numbers[1], 'gain');
  if (hz < 0 || hz > HIGHEST_HZ) throw new LineError(`the frequency ${hz} Hz is not from 0 to ${HIGHEST_HZ} Hz`);
  if (db > HIGHEST_DB) throw new LineError(`a boost of ${db} dB is more than the ${HIGHEST_DB} dB allowed`);
  return [hz, db];
}

/** Reads what follows "GraphicEQ:". */
export function readGraphicEq(text: string, note: Note): Curve {
  const parts = text
    .split(';')
    .map((part) => part.trim())
    .filter(Boolean);
  if (parts.length === 0) throw new LineError('it has no points');
  if (parts.length > MOST_POINTS_READ) throw new LineError(`it has more than ${MOST_POINTS_READ} points`);
  const points = parts.map(readPoint).sort((a, b) => a[0] - b[0]);
  if (points.some(([, db]) => db < LOWEST_DB)) note(`cuts are limited to ${LOWEST_DB} dB`);

  const whole: Point[] = [];
  for (const [hz, db] of points) {
    const last = whole.at(-1)?.[0] ?? 0;
    const next = clamp(hz > last ? hz : last * STEP_WIDTH, LOWEST_HZ, HIGHEST_HZ);
    if (next > last) whole.push([next, Math.max(LOWEST_DB, db)]);
    else if (next === LOWEST_HZ) whole[0] = [next, Math.max(LOWEST_DB, db)];
  }

  const { curve, toleranceDb } = thinnedToFit(whole);
  if (toleranceDb > 0.05) note(`its ${whole.length} points are thinned to ${curve.length}, within ${toleranceDb} dB`);
  return curve;
}
