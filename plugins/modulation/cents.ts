/** The bend in pitch, in cents, of a sound whose delay shrinks by so many milliseconds in a second. */
export const centsOf = (msPerSecond: number): number => 1200 * Math.log2(1 + msPerSecond / 1000);

export const formatCents = (cents: number): string => `${cents.toFixed(cents < 10 ? 1 : 0)} cents`;
