import { sCurve } from '@/dsp';
import { clamp } from '@/params';
import { type Curve, curveDb, HIGHEST_DB, LOWEST_DB, type Point, simplified, thinnedToFit } from './curve';

// Drawing happens on a grid of steps from 20 Hz to 20 kHz, about a sixth of an octave apart.
export const LAST_STEP = 60;
/** What is drawn blends into the rest of the curve over this many steps, so that it leaves no cliff. */
const SHOULDER_STEPS = 4;
const UNNOTICED_DB = 0.02;

export const hzOfStep = (step: number): number => Number((20 * 1000 ** (step / LAST_STEP)).toPrecision(3));
export const stepOfHz = (hz: number): number =>
  clamp(Math.round((LAST_STEP * Math.log(hz / 20)) / Math.log(1000)), 0, LAST_STEP);

const pointAt = (step: number, db: number): Point => [
  hzOfStep(step),
  Number(clamp(db, LOWEST_DB, HIGHEST_DB).toFixed(1)) + 0,
];
const stepsBetween = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, i) => first + i);

/** One movement of the pen, over the curve as it was when the pen came down. */
export class Stroke {
  private readonly levels = new Map<number, number>();
  private pen: readonly [step: number, db: number] | undefined;

  constructor(private readonly before: Curve) {}

  /** Draws a straight line from where the pen was, and gives the curve with all that has been drawn. */
  lineTo(step: number, db: number): Curve {
    const [fromStep, fromDb] = this.pen ?? [step, db];
    for (const at of stepsBetween(Math.min(fromStep, step), Math.max(fromStep, step))) {
      this.levels.set(at, at === step ? db : fromDb + ((db - fromDb) * (at - fromStep)) / (step - fromStep));
    }
    this.pen = [step, db];
    return this.result();
  }

  private result(): Curve {
    const { before, levels } = this;
    const first = Math.min(...levels.keys());
    const last = Math.max(...levels.keys());
    const oldDb = (step: number): number => curveDb(before, hzOfStep(step));
    const steps = stepsBetween(Math.max(0, first - SHOULDER_STEPS), Math.min(LAST_STEP, last + SHOULDER_STEPS));
    const drawn = steps.map((step) => {
      const nearest = clamp(step, first, last);
      const share = sCurve(1 - Math.abs(step - nearest) / SHOULDER_STEPS);
      return pointAt(step, oldDb(step) + share * ((levels.get(nearest) ?? 0) - oldDb(step)));
    });
    // Past either end of the grid, what was drawn there is held.
    const below = steps[0] > 0 ? before.filter(([hz]) => hz < drawn[0][0]) : [];
    const above = steps[steps.length - 1] < LAST_STEP ? before.filter(([hz]) => hz > drawn[drawn.length - 1][0]) : [];
    return thinnedToFit([...below, ...simplified(drawn, UNNOTICED_DB), ...above]).curve;
  }
}

/** The curve averaged over about half an octave. */
export function smoothed(curve: Curve): Curve {
  const weights = [1, 4, 8, 10, 8, 4, 1];
  const total = weights.reduce((a, b) => a + b);
  const meanAt = (hz: number): number =>
    weights.reduce((sum, weight, i) => sum + weight * curveDb(curve, hz * 2 ** ((i - 3) / 8)), 0) / total;
  return simplified(
    stepsBetween(0, LAST_STEP).map((step) => pointAt(step, meanAt(hzOfStep(step)))),
    UNNOTICED_DB,
  );
}
