import type { Arena } from './arena';
import { kaiser } from './kaiser';

export interface ResamplerDesign {
  /** The ratio of the rates, in lowest terms. */
  readonly up: number;
  readonly down: number;
  /** A multiple of 16, for the kernel. */
  readonly taps: number;
  /** `table` has one row more, so that the last has a neighbour to interpolate with. */
  readonly rows: number;
  readonly table: Float32Array;
}

const STOP_BAND_DB = 140;
/** As a share of the lower Nyquist frequency, at which the stop band begins: 20 kHz at 44.1 kHz. */
const PASS_BAND = 20_000 / 22_050;
/** Odd ratios have too many phases for a row each. Interpolating between this many errs by less than -130 dB. */
const MAX_ROWS = 2048;

/** A Kaiser-windowed sinc, with its length and shape from Kaiser's formulas. */
export function designResampler(fromRate: number, toRate: number, arena: Arena): ResamplerDesign {
  const divisor = greatestCommonDivisor(fromRate, toRate);
  const up = toRate / divisor;
  const bandwidth = Math.min(1, toRate / fromRate);
  const taps = 16 * Math.ceil((STOP_BAND_DB - 7.95) / (2.285 * Math.PI * bandwidth * (1 - PASS_BAND)) / 16);
  const rows = Math.min(up, Math.ceil(MAX_ROWS * bandwidth));
  const cutoff = (bandwidth * (1 + PASS_BAND)) / 2;
  const beta = 0.1102 * (STOP_BAND_DB - 8.7);

  const table = arena.float32((rows + 1) * taps);
  for (let row = 0; row <= rows; row++) {
    for (let tap = 0; tap < taps; tap++) {
      const time = tap - (taps / 2 - 1) - row / rows;
      const angle = Math.PI * cutoff * time;
      table[row * taps + tap] = cutoff * kaiser((2 * time) / taps, beta) * (angle === 0 ? 1 : Math.sin(angle) / angle);
    }
  }
  return { up, down: fromRate / divisor, taps, rows, table };
}

export const greatestCommonDivisor = (a: number, b: number): number => (b > 0 ? greatestCommonDivisor(b, a % b) : a);
