import { gainToDb } from '@/dsp/decibels';

export const FLOOR_DB = -54;
const FALL_DB_PER_SECOND = 24;
/** The worklet's clock counts whole milliseconds, so a light effect's load shows only over seconds. */
const LOAD_SECONDS = 4;
/** See `CARDS_ID`. */
const NUMBERS_PER_EFFECT = 6;

/** One effect's figures, made steady enough to read. */
export class Reading {
  inputDb = FLOOR_DB;
  outputDb = FLOOR_DB;
  latencyMs = 0;
  private workSeconds = 0;
  private audioSeconds = 0;

  /** Its share of the audio thread, from 0 to 1. Undefined until a second of audio has passed. */
  get load(): number | undefined {
    return this.audioSeconds < 1 ? undefined : this.workSeconds / this.audioSeconds;
  }

  take([, latencyFrames, peakIn, peakOut, workMs, frames]: Float32Array, sampleRate: number): void {
    const seconds = frames / sampleRate;
    const kept = Math.exp(-seconds / LOAD_SECONDS);
    const follow = (db: number, peak: number): number =>
      Math.max(FLOOR_DB, db - FALL_DB_PER_SECOND * seconds, gainToDb(peak || 0));
    this.inputDb = follow(this.inputDb, peakIn);
    this.outputDb = follow(this.outputDb, peakOut);
    this.latencyMs = (1000 * latencyFrames) / sampleRate;
    this.workSeconds = kept * this.workSeconds + workMs / 1000;
    this.audioSeconds = kept * this.audioSeconds + seconds;
  }
}

/** The readings of the effects that run now, carried on from those before. */
export function nextReadings(
  before: ReadonlyMap<number, Reading>,
  numbers: Float32Array,
  sampleRate: number,
): Map<number, Reading> {
  const readings = new Map<number, Reading>();
  for (let at = 0; at < numbers.length; at += NUMBERS_PER_EFFECT) {
    const reading = before.get(numbers[at]) ?? new Reading();
    reading.take(numbers.subarray(at, at + NUMBERS_PER_EFFECT), sampleRate);
    readings.set(numbers[at], reading);
  }
  return readings;
}
