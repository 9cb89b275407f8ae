import { dbToGain, FilterDesign, isPlayable, powerToDb, prewarp } from '@/dsp';
import type { Section } from '@/dsp/filter-sections';

/** Two thirds of an octave apart (ISO 266). */
export const CENTRES_HZ = [25, 40, 63, 100, 160, 250, 400, 630, 1000, 1600, 2500, 4000, 6300, 10_000, 16_000];
/** Neighbours meet at half their gain. */
export const BAND_Q = 2.1;
export const RANGE_DB = 18;

const TOLERANCE_DB = 0.001;
const MOST_ROUNDS = 60;
/** Less than this is left over from rounding the sliders. At exactly 0 dB, a band costs nothing. */
const LEAST_GAIN_DB = 0.015;

export const sectionsOf = <Value>(gains: readonly Value[]): Section<Value>[] =>
  CENTRES_HZ.map((frequency, band) => ({ type: 'bell', frequency, q: BAND_Q, gain: gains[band] }));

/**
 * Bells overlap, so three neighbours at +6 dB would add up to almost +9. This finds the gains with which the curve
 * passes through every slider, by correcting one band after the other (Gauss-Seidel). It allocates nothing.
 */
export class OverlapSolver {
  private readonly designs: readonly FilterDesign[];
  private readonly centres: Float64Array;
  private readonly powers: Float64Array;

  constructor(sampleRate: number) {
    const playable = CENTRES_HZ.filter((hz) => isPlayable(hz, sampleRate));
    this.designs = playable.map((hz) => new FilterDesign(sampleRate).set('bell', hz, BAND_Q));
    this.centres = Float64Array.from(playable, (hz) => prewarp(hz, sampleRate));
    this.powers = new Float64Array(playable.length);
  }

  solve(slidersDb: ArrayLike<number>, gainsDb: Float64Array): void {
    const { designs, powers } = this;
    gainsDb.fill(0);
    powers.fill(1);
    for (let round = 0, worstDb = Infinity; round < MOST_ROUNDS && worstDb > TOLERANCE_DB; round++) {
      worstDb = 0;
      for (let band = 0; band < designs.length; band++) {
        const missDb = slidersDb[band] - powerToDb(powers[band]);
        worstDb = Math.max(worstDb, Math.abs(missDb));
        // A bell of the opposite gain is the exact inverse, which takes the old one out of the total.
        designs[band].gain = dbToGain(-gainsDb[band]);
        this.apply(band);
        gainsDb[band] += missDb;
        designs[band].gain = dbToGain(gainsDb[band]);
        this.apply(band);
      }
    }
    for (let band = 0; band < designs.length; band++) if (Math.abs(gainsDb[band]) < LEAST_GAIN_DB) gainsDb[band] = 0;
  }

  private apply(band: number): void {
    this.designs[band].design('bell').scalePowers(this.powers, this.centres, this.centres.length);
  }
}
