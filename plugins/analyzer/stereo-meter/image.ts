import { powerToDb } from '@/dsp/decibels';
import { PeakHold } from '../peak-hold';
import { RecentStereo } from '../recent-stereo';

export const DIRECTIONS = 60;
const LONGEST_WINDOW_SECONDS = 1;
/** A mean square of -100 dBFS, below which there is nothing to judge. */
const SILENT_POWER = 1e-10;
/** The scale at which silence comes to rest. */
const SMALLEST_REACH_DB = -48;
const ZOOM_DB_PER_SECOND = 4;
const ZOOM_HOLD_SECONDS = 2;

export interface StereoReading {
  /** From +1, the same in both channels, through 0, unrelated or one-sided, to -1, opposite. */
  readonly correlation: number;
  /** The right channel's level over the left's. */
  readonly balanceDb: number;
  /** The level of the channels' difference over that of their sum. */
  readonly widthDb: number;
}

/** What the Stereo Meter shows. A sample is the point (side, mid), so a full-scale mono wave reaches a radius of 1. */
export class StereoImage {
  readonly recent: RecentStereo;
  /** The highest recent radius for each direction over half a turn, clockwise from straight up. */
  readonly outline = new PeakHold(DIRECTIONS, 0.3);
  /** Undefined in silence. */
  reading: StereoReading | undefined;
  private readonly zoom = new PeakHold(1, ZOOM_HOLD_SECONDS, ZOOM_DB_PER_SECOND);

  constructor(private readonly sampleRate: number) {
    this.recent = new RecentStereo(LONGEST_WINDOW_SECONDS * sampleRate);
  }

  /** The radius that the picture's rim stands for. It follows the music, so that quiet passages fill it too. */
  get reachDb(): number {
    return Math.max(SMALLEST_REACH_DB, this.zoom.levelsDb[0]);
  }

  push(measurement: Float32Array, windowFrames: number): void {
    const { recent } = this;
    const from = recent.end;
    recent.push(measurement);
    const squares = new Float32Array(DIRECTIONS);
    for (let frame = Math.max(from, recent.start); frame < recent.end; frame++) {
      const side = recent.side(frame);
      const mid = recent.mid(frame);
      const direction = (Math.round((Math.atan2(side, mid) / Math.PI) * DIRECTIONS) + DIRECTIONS) % DIRECTIONS;
      squares[direction] = Math.max(squares[direction], side * side + mid * mid);
    }
    const radiiDb = squares.map(powerToDb);
    const seconds = (recent.end - from) / this.sampleRate;
    this.outline.update(radiiDb, seconds);
    this.zoom.update([Math.max(...radiiDb)], seconds);
    this.reading = this.read(windowFrames);
  }

  private read(frames: number): StereoReading | undefined {
    const { recent } = this;
    let lefts = 0;
    let rights = 0;
    let products = 0;
    for (let frame = recent.end - frames; frame < recent.end; frame++) {
      const left = recent.left(frame);
      const right = recent.right(frame);
      lefts += left * left;
      rights += right * right;
      products += left * right;
    }
    if (lefts + rights < SILENT_POWER * frames) return undefined;
    return {
      correlation: products === 0 ? 0 : products / Math.sqrt(lefts * rights),
      balanceDb: powerToDb(rights / lefts),
      widthDb: powerToDb(Math.max(0, lefts + rights - 2 * products) / Math.max(0, lefts + rights + 2 * products)),
    };
  }
}
