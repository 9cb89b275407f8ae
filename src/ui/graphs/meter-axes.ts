import { type Axis, linearAxis } from './axis';

/** The smallest round step (1, 2 or 5 times a power of ten) that cuts a span into at most `parts`. */
export function roundStep(span: number, parts: number): number {
  const decade = 10 ** Math.floor(Math.log10(span / parts));
  return decade * ([1, 2, 5].find((digit) => digit * decade * parts >= span * 0.999) ?? 10);
}

/** The last seconds, with now on the right. */
export const pastAxis = (seconds: number): Axis =>
  linearAxis(-seconds, 0, roundStep(seconds, 6), 's', (value) => `−${-value} s`);

/** For a direction that is drawn in pixels. */
export const UNMARKED: Axis = { ...linearAxis(0, 1, 1), ticks: [] };
