export type Shape = 'sine' | 'triangle' | 'square';

/** A true square would click at every edge. */
const STEEPNESS = 4;

/** How far the level has dipped, from 0 to 1, at a phase in cycles. Half a cycle later it is 1 minus that. */
export function dipAt(shape: Shape, phase: number): number {
  if (shape === 'triangle') return 2 * Math.abs(phase - Math.round(phase));
  const wave = Math.cos(2 * Math.PI * phase);
  return 0.5 - 0.5 * (shape === 'sine' ? wave : Math.tanh(STEEPNESS * wave) / Math.tanh(STEEPNESS));
}
