import { gainToDb, powerToDb } from '@/dsp/decibels';
import { LEVELS_PER_CHANNEL } from '@/dsp/level-probe';
import { PeakHold } from '../peak-hold';

/** The time constant of the average. */
const AVERAGE_SECONDS = 0.15;
const HOLD_SECONDS = 1.5;
/** Less than this reads 0.0, and a limiter set to 0 dB must not light the lamp. */
const CLIP_DB = 0.05;

/** What the meter shows for each channel, in dBFS. */
export class Levels {
  readonly peaks: PeakHold;
  readonly held: PeakHold;
  /** The highest true peaks since the last reset. */
  readonly highestDb: Float32Array;
  private readonly powers: Float64Array;

  constructor(readonly channelCount: number) {
    this.peaks = new PeakHold(channelCount, 0);
    this.held = new PeakHold(channelCount, HOLD_SECONDS);
    this.highestDb = new Float32Array(channelCount).fill(-Infinity);
    this.powers = new Float64Array(channelCount);
  }

  /** RMS: a full-scale sine reads -3 dB. */
  averageDb(channel: number): number {
    return powerToDb(this.powers[channel]);
  }

  hasClipped(channel: number): boolean {
    return this.highestDb[channel] >= CLIP_DB;
  }

  /** Takes a measurement. Those for another number of channels, as arrive just after the routing changes, are skipped. */
  update(numbers: Float32Array): void {
    const { channelCount, powers, highestDb } = this;
    if (numbers.length !== LEVELS_PER_CHANNEL * channelCount + 1) return;
    const seconds = numbers[numbers.length - 1];
    const peaksDb = highestDb.map((_, c) => gainToDb(numbers[LEVELS_PER_CHANNEL * c]));
    for (let c = 0; c < channelCount; c++) {
      powers[c] += (numbers[LEVELS_PER_CHANNEL * c + 1] - powers[c]) * -Math.expm1(-seconds / AVERAGE_SECONDS);
      highestDb[c] = Math.max(highestDb[c], peaksDb[c]);
    }
    this.peaks.update(peaksDb, seconds);
    this.held.update(peaksDb, seconds);
  }

  reset(): void {
    this.highestDb.fill(-Infinity);
    this.held.levelsDb.fill(-Infinity);
  }
}
