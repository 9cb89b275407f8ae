// The draws and the statistics of an ABX test.

import type { Side } from '@/storage/chain-records';

/** By convention, a result that luck gives less often than this counts. */
const SIGNIFICANCE = 0.05;

/** The chance of at least this many right answers by guessing: the one-sided binomial test. */
export function pValue(right: number, trials: number): number {
  let ways = 1n;
  let total = 0n;
  for (let wrong = 0; wrong <= trials - right; wrong++) {
    total += ways;
    ways = (ways * BigInt(trials - wrong)) / BigInt(wrong + 1);
  }
  return Number(total) / 2 ** trials;
}

export function rightAnswersNeeded(trials: number): number {
  let right = 0;
  while (pValue(right, trials) >= SIGNIFICANCE) right++;
  return right;
}

/** Each on its own: a balanced deal would let the last ones be worked out. */
export function drawSides(trials: number): Side[] {
  return Array.from(crypto.getRandomValues(new Uint8Array(trials)), (byte) => (byte < 128 ? 0 : 1));
}

export interface Verdict {
  readonly isHeard: boolean;
  readonly headline: string;
  readonly explanation: string;
}

function inWords(chance: number): string {
  if (chance === 1) return 'every time';
  if (chance > 0.995) return 'nearly every time';
  if (chance >= 0.02) return `about ${Math.round(100 * chance)} times in 100`;
  return `about once in ${Number((1 / chance).toPrecision(2)).toLocaleString('en')} tests`;
}

export function verdictOn(right: number, trials: number): Verdict {
  const p = pValue(right, trials);
  const isHeard = p < SIGNIFICANCE;
  const figure = p.toLocaleString('en', { maximumSignificantDigits: 3 });
  const luck = `Guessing does at least this well ${inWords(p)} (p = ${figure}).`;
  const shortfall = `It takes ${rightAnswersNeeded(trials)} right to count. That does not prove that the chains sound the same.`;
  return {
    isHeard,
    headline: isHeard ? 'You can very likely tell A from B.' : 'This does not show that you can tell A from B.',
    explanation: isHeard ? luck : `${luck} ${shortfall}`,
  };
}
