// The Audio EQ Cookbook (Robert Bristow-Johnson) in its own terms: the theory that our filters are checked against.

export interface CookbookFilter {
  readonly type: string;
  readonly frequency: number;
  readonly q: number;
  /** In dB. */
  readonly gain: number;
}

/** b0, b1, b2, a0, a1, a2. */
function cookbookCoefficients({ type, frequency, q, gain }: CookbookFilter, sampleRate: number): number[] {
  const a = 10 ** (gain / 40);
  const cos = Math.cos((2 * Math.PI * frequency) / sampleRate);
  const alpha = Math.sin((2 * Math.PI * frequency) / sampleRate) / (2 * q);
  const poles = [1 + alpha, -2 * cos, 1 - alpha];
  const shelf = (side: number): number[] => {
    const root = 2 * Math.sqrt(a) * alpha;
    const above = a + 1 - side * (a - 1) * cos;
    const below = a + 1 + side * (a - 1) * cos;
    const b1 = 2 * side * a * (a - 1 - side * (a + 1) * cos);
    return [
      a * (above + root),
      b1,
      a * (above - root),
      below + root,
      -2 * side * (a - 1 + side * (a + 1) * cos),
      below - root,
    ];
  };
  const forms: Record<string, number[]> = {
    bell: [1 + alpha * a, -2 * cos, 1 - alpha * a, 1 + alpha / a, -2 * cos, 1 - alpha / a],
    lowShelf: shelf(1),
    highShelf: shelf(-1),
    lowPass: [(1 - cos) / 2, 1 - cos, (1 - cos) / 2, ...poles],
    highPass: [(1 + cos) / 2, -1 - cos, (1 + cos) / 2, ...poles],
    bandPass: [alpha, 0, -alpha, ...poles],
    notch: [1, -2 * cos, 1, ...poles],
    allPass: [1 - alpha, -2 * cos, 1 + alpha, ...poles],
  };
  return forms[type];
}

/** The gain of filters in series at one frequency. */
export function cookbookDb(filters: readonly CookbookFilter[], sampleRate: number, hz: number): number {
  const w = (2 * Math.PI * hz) / sampleRate;
  const size = (c0: number, c1: number, c2: number): number =>
    Math.hypot(c0 + c1 * Math.cos(w) + c2 * Math.cos(2 * w), c1 * Math.sin(w) + c2 * Math.sin(2 * w));
  return filters.reduce((db, filter) => {
    const [b0, b1, b2, a0, a1, a2] = cookbookCoefficients(filter, sampleRate);
    return db + 20 * Math.log10(size(b0, b1, b2) / size(a0, a1, a2));
  }, 0);
}

/** A signal through one filter, in plain direct form I. */
export function cookbookFiltered(filter: CookbookFilter, sampleRate: number, input: ArrayLike<number>): Float64Array {
  const [b0, b1, b2, a0, a1, a2] = cookbookCoefficients(filter, sampleRate);
  const output = new Float64Array(input.length);
  for (let i = 0; i < input.length; i++) {
    const fed = b0 * input[i] + b1 * (input[i - 1] ?? 0) + b2 * (input[i - 2] ?? 0);
    output[i] = (fed - a1 * (output[i - 1] ?? 0) - a2 * (output[i - 2] ?? 0)) / a0;
  }
  return output;
}
