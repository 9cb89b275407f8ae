import { gainToDb } from '@/dsp/decibels';

const NAMES = ['A', 'B', 'the bypass'];
export const DRY = 2;

const capitalized = (text: string): string => text[0].toUpperCase() + text.slice(1);

/** Says how two sides differ, from the factors of `MATCH_ID`. Outside a comparison a chain has no letter. */
export function offsetText(factors: readonly number[], pair: readonly [number, number], hasLetters: boolean): string {
  const nameOf = (side: number): string => (hasLetters || side === DRY ? NAMES[side] : 'the chain');
  const silent = pair.filter((side) => Number.isNaN(factors[side]));
  if (factors.every(Number.isNaN)) return 'Measuring…';
  if (silent.length > 0) return silent.length > 1 ? 'Both are silent' : `${capitalized(nameOf(silent[0]))} is silent`;
  const [louder, quieter] = pair.toSorted((a, b) => factors[a] - factors[b]);
  const offset = gainToDb(factors[quieter] / factors[louder]).toFixed(1);
  return offset === '0.0' ? 'Equally loud' : `${capitalized(nameOf(louder))} was ${offset} LU louder`;
}
