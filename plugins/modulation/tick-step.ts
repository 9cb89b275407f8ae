/** The least of 1, 2, 5, 10 and so on that covers a span in about four steps. */
export function tickStep(span: number): number {
  const decade = 10 ** Math.floor(Math.log10(span / 4));
  return decade * ([1, 2, 5].find((digit) => 5 * digit * decade >= span) ?? 10);
}
