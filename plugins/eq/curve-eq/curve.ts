export type Point = readonly [hz: number, db: number];
/** In order of frequency. Points are joined by straight lines over log frequency, and the ends are held. */
export type Curve = readonly Point[];

const MAX_POINTS = 1024;
/** On a jagged curve the work of simplifying grows with the square of its length, so a long one is thinned in parts. */
const PART_POINTS = 128;
export const LOWEST_HZ = 1;
export const HIGHEST_HZ = 192_000;
export const LOWEST_DB = -120;
export const HIGHEST_DB = 60;

export function curveDb(curve: Curve, hz: number): number {
  if (curve.length === 0) return 0;
  let below = 0;
  let above = curve.length - 1;
  if (hz <= curve[below][0]) return curve[below][1];
  if (hz >= curve[above][0]) return curve[above][1];
  while (above - below > 1) {
    const middle = (below + above) >> 1;
    if (curve[middle][0] <= hz) below = middle;
    else above = middle;
  }
  return between(curve[below], curve[above], hz);
}

function between(from: Point, to: Point, hz: number): number {
  return from[1] + ((to[1] - from[1]) * Math.log(hz / from[0])) / Math.log(to[0] / from[0]);
}

function isPoint(value: unknown): value is Point {
  if (!Array.isArray(value) || value.length !== 2 || !value.every(Number.isFinite)) return false;
  const [hz, db] = value;
  return hz >= LOWEST_HZ && hz <= HIGHEST_HZ && db >= LOWEST_DB && db <= HIGHEST_DB;
}

export function checkCurve(value: unknown): Curve | undefined {
  if (!Array.isArray(value) || value.length > MAX_POINTS || !value.every(isPoint)) return undefined;
  return value.every(([hz], i) => i === 0 || hz > value[i - 1][0]) ? value : undefined;
}

/** Drops the points that the curve can do without, moving it by no more than `toleranceDb` (Douglas-Peucker). */
export function simplified(curve: Curve, toleranceDb: number): Curve {
  const kept = new Set([0, curve.length - 1]);
  const spans = [[0, curve.length - 1]];
  for (const [from, to] of spans) {
    let worst = from;
    let worstDb = toleranceDb;
    for (let i = from + 1; i < to; i++) {
      const offDb = Math.abs(curve[i][1] - between(curve[from], curve[to], curve[i][0]));
      if (offDb > worstDb) [worst, worstDb] = [i, offDb];
    }
    if (worst === from) continue;
    kept.add(worst);
    spans.push([from, worst], [worst, to]);
  }
  return curve.filter((_, i) => kept.has(i));
}

/** The curve in no more points than can be stored, and how far that may have moved it. */
export function thinnedToFit(whole: Curve): { curve: Curve; toleranceDb: number } {
  if (whole.length <= MAX_POINTS) return { curve: whole, toleranceDb: 0 };
  for (let toleranceDb = 0.01; ; toleranceDb *= 2) {
    const curve = [whole[0]];
    for (let from = 0; from < whole.length; from += PART_POINTS) {
      curve.push(...simplified(whole.slice(from, from + PART_POINTS + 1), toleranceDb).slice(1));
    }
    if (curve.length <= MAX_POINTS) return { curve, toleranceDb };
  }
}

/** Frequencies from `fromHz` up to `toHz`, evenly spread over the octaves. */
export function octaveSteps(fromHz: number, toHz: number, perOctave: number): number[] {
  const length = Math.floor(Math.log2(toHz / fromHz) * perOctave) + 1;
  return Array.from({ length }, (_, step) => fromHz * 2 ** (step / perOctave));
}
