import { dbToGain, gainToDb } from '@/dsp';
import { linearPhaseFir, magnitudesOf, minimumPhaseFir } from '@/dsp/fir-design';
import { type Curve, curveDb, octaveSteps } from './curve';

/** The promise is 0.1 dB; the rest is for what lies between the frequencies that are checked. */
const TOLERANCE_DB = 0.08;
/** What lies this far below the top of the curve cannot be heard beside it, and need not be exact. */
const JUDGED_RANGE_DB = 50;
const SHORTEST_TAPS = 64;
const LONGEST_TAPS = 2 ** 18;
const LONGEST_SECONDS = 3;
/** For linear phase the length is latency too. */
const LONGEST_DELAY_SECONDS = 0.35;

export interface CurveFilter {
  readonly taps: Float32Array;
  readonly latencyFrames: number;
  /** The largest distance from the curve, from 20 Hz to 20 kHz. */
  readonly errorDb: number;
}

/** The shortest filter that follows the curve, or the longest allowed if none does. */
export function designCurve(curve: Curve, sampleRate: number, isLinearPhase: boolean): CurveFilter {
  const gainAt = (hz: number): number => dbToGain(curveDb(curve, hz));
  const design = isLinearPhase ? linearPhaseFir : minimumPhaseFir;
  const longest = Math.min(LONGEST_TAPS, sampleRate * (isLinearPhase ? LONGEST_DELAY_SECONDS : LONGEST_SECONDS));
  for (let length = SHORTEST_TAPS; ; length *= 2) {
    const taps = design(gainAt, sampleRate, length);
    const errorDb = largestErrorDb(taps, curve, sampleRate, 8 * length);
    if (errorDb > TOLERANCE_DB && 2 * length <= longest) continue;
    return { taps, errorDb, latencyFrames: isLinearPhase ? length : 0 };
  }
}

function largestErrorDb(taps: Float32Array, curve: Curve, sampleRate: number, size: number): number {
  const magnitudes = magnitudesOf(taps, size);
  const highestHz = Math.min(20_000, 0.49 * sampleRate);
  const floorDb = Math.max(...curve.map(([, db]) => db)) - JUDGED_RANGE_DB;
  const corners = curve.map(([hz]) => hz).filter((hz) => hz >= 20 && hz <= highestHz);
  const errorAt = (hz: number): number => {
    const wantedDb = curveDb(curve, hz);
    const place = (hz / sampleRate) * size;
    const bin = Math.floor(place);
    const gain = magnitudes[bin] + (place - bin) * (magnitudes[bin + 1] - magnitudes[bin]);
    return wantedDb < floorDb ? 0 : Math.abs(gainToDb(gain) - wantedDb);
  };
  return Math.max(...[...corners, ...octaveSteps(20, highestHz, 48)].map(errorAt));
}
