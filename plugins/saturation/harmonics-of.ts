import { gainToDb } from '@/dsp';

/** What an effect does to each sample of a slow wave. */
export type Shape = (x: number) => number;

const POINTS = 256;
const SINES = Float64Array.from({ length: POINTS }, (_, i) => Math.sin((2 * Math.PI * i) / POINTS));

/** The second to the `highest` harmonic that a shape makes of a sine, in decibels against the first. */
export function harmonicsDb(shape: Shape, peak: number, highest: number): number[] {
  const wave = SINES.map((sine) => shape(peak * sine));
  const sizes = Array.from({ length: highest }, (_, index) => {
    let sines = 0;
    let cosines = 0;
    for (let i = 0; i < POINTS; i++) {
      sines += wave[i] * SINES[((index + 1) * i) % POINTS];
      cosines += wave[i] * SINES[((index + 1) * i + POINTS / 4) % POINTS];
    }
    return Math.hypot(sines, cosines);
  });
  return sizes.slice(1).map((size) => (size > 0 ? gainToDb(size / sizes[0]) : -Infinity));
}

/** A shape at a mix in percent. */
export const blended =
  (shape: Shape, mix: number): Shape =>
  (x) =>
    x + (mix / 100) * (shape(x) - x);
