import type { Arena } from './arena';

/** Blending neighbouring rows errs by less than -95 dB at 20 kHz. */
export const SINC_PHASES = 256;

const designed = new Map<number, Float32Array>();

/** Windowed sincs. The window is the "exponential of a semicircle": close to Kaiser's, and far quicker to compute. */
function design(taps: number): Float32Array {
  const rows = new Float32Array((SINC_PHASES + 1) * taps);
  const reach = taps / 2;
  const beta = Math.min(9, 3 + reach);
  rows[reach] = 1;
  rows[SINC_PHASES * taps + reach - 1] = 1;
  const row = new Float64Array(taps);
  for (let phase = 1; phase <= SINC_PHASES / 2; phase++) {
    let sum = 0;
    for (let k = 0; k < taps; k++) {
      const t = k - reach + phase / SINC_PHASES;
      // The sinc's sine has one size throughout a row, so only its sign matters before the row is normalised.
      row[k] = ((k % 2 === 0 ? 1 : -1) / t) * Math.exp(beta * Math.sqrt(1 - (t / reach) ** 2));
      sum += row[k];
    }
    for (let k = 0; k < taps; k++) {
      rows[phase * taps + k] = row[k] / sum;
      rows[(SINC_PHASES - phase + 1) * taps - 1 - k] = row[k] / sum;
    }
  }
  return rows;
}

/**
 * The weights for reading between samples, which any number of delay lines can share. 64 taps are exact up to 0.45 of
 * the sample rate (20 kHz at 44.1 kHz), and 16 up to 0.3.
 */
export class SincTable {
  /** One row of weights, oldest sample first, for each fraction of a frame from 0 to 1. */
  readonly rows: Float32Array;
  /** The shortest delay, in frames, that needs no sample from the future. */
  readonly shortestDelay: number;

  /** `taps` is a multiple of four. */
  constructor(
    arena: Arena,
    readonly taps: number,
  ) {
    const rows = designed.get(taps) ?? design(taps);
    designed.set(taps, rows);
    this.rows = arena.float32(rows.length);
    this.rows.set(rows);
    this.shortestDelay = taps / 2 - 1;
  }
}
