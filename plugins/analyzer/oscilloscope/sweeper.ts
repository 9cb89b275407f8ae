import { RecentStereo } from '../recent-stereo';

/** The share of a sweep that lies before its trigger. */
export const LEAD_SHARE = 0.1;
const LONGEST_SWEEP_SECONDS = 0.2;
/** Longer than a cycle of the lowest tone. */
const AUTO_AFTER_SECONDS = 0.1;
/** Samples to either side that shape the wave between two samples. */
const REACH = 8;
/** The wave must first go this share of its recent trough the other way, so that ripples on a slope do not trigger. */
const HYSTERESIS = 0.25;
const TROUGH_SECONDS = 0.05;

export interface SweepSettings {
  /** In milliseconds, like `holdOff`. */
  readonly time: number;
  readonly holdOff: number;
  readonly mode: 'auto' | 'wait';
  readonly edge: 'rising' | 'falling';
  readonly level: number;
  readonly traces: 'stereo' | 'mono';
}

export interface Sweep {
  /** In milliseconds from the trigger, evenly spaced. */
  readonly times: Float32Array;
  /** Left and right, or their average alone. */
  readonly traces: readonly Float32Array[];
  readonly isTriggered: boolean;
}

type Source = (frame: number) => number;

const sinc = (x: number): number => (x === 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x));

/** The wave at a fractional frame, by Lanczos interpolation. Straight lines would make a treble tone look jagged. */
function waveAt(sampleAt: Source, place: number): number {
  let sum = 0;
  for (let frame = Math.floor(place) - REACH + 1; frame <= place + REACH; frame++) {
    sum += sampleAt(frame) * sinc(place - frame) * sinc((place - frame) / REACH);
  }
  return sum;
}

/** Of the samples from `from` up to `to`, the highest or the lowest. */
function extremeOf(sampleAt: Source, from: number, to: number, pick: typeof Math.max): number {
  let extreme = sampleAt(Math.round(from));
  for (let frame = Math.round(from) + 1; frame < to; frame++) extreme = pick(extreme, sampleAt(frame));
  return extreme;
}

/** Cuts sweeps from a stream, each starting where the average of the channels crosses a level. */
export class Sweeper {
  /** The latest one. */
  sweep: Sweep | undefined;
  private readonly recent: RecentStereo;
  /** Where the search goes on from. */
  private scanned = 0;
  /** No trigger before this frame counts. */
  private readyAt = 0;
  private isArmed = false;

  constructor(
    private readonly sampleRate: number,
    private readonly points: number,
  ) {
    this.recent = new RecentStereo(2 * LONGEST_SWEEP_SECONDS * sampleRate + 16_384);
  }

  push(measurement: Float32Array, settings: SweepSettings): void {
    const { recent, sampleRate } = this;
    recent.push(measurement);
    const frames = (settings.time / 1000) * sampleRate;
    // The last trigger whose whole sweep has arrived.
    const limit = Math.floor(recent.end - (1 - LEAD_SHARE) * frames) - REACH - 1;
    const trigger = this.findTrigger(limit, frames, settings);
    if (trigger !== undefined) this.sweep = this.cut(trigger, frames, settings, true);
    else if (settings.mode === 'auto' && limit - this.readyAt > AUTO_AFTER_SECONDS * sampleRate) {
      this.sweep = this.cut(limit, frames, settings, false);
    }
  }

  /** The last trigger up to `limit`, between two frames. */
  private findTrigger(limit: number, frames: number, { edge, level, holdOff }: SweepSettings): number | undefined {
    const { recent } = this;
    const sign = edge === 'rising' ? 1 : -1;
    const above = (frame: number): number => sign * (recent.mid(frame) - level);
    const from = Math.max(this.scanned, Math.ceil(recent.start + frames));
    const trough = extremeOf(above, limit - TROUGH_SECONDS * this.sampleRate, limit, Math.min);
    const armLevel = HYSTERESIS * Math.min(0, trough);
    let trigger: number | undefined;
    for (let frame = from; frame < limit; frame++) {
      const now = above(frame);
      if (now < armLevel) this.isArmed = true;
      if (now < 0 || !this.isArmed) continue;
      this.isArmed = false;
      const before = above(frame - 1);
      if (frame < this.readyAt || before >= 0) continue;
      trigger = frame - now / (now - before);
      this.readyAt = trigger + (1 - LEAD_SHARE) * frames + (holdOff / 1000) * this.sampleRate;
    }
    this.scanned = Math.max(from, limit);
    return trigger;
  }

  private cut(trigger: number, frames: number, { traces }: SweepSettings, isTriggered: boolean): Sweep {
    const { recent, points } = this;
    const step = frames / (points - 1);
    const offsets = Float64Array.from({ length: points }, (_, i) => i * step - LEAD_SHARE * frames);
    const trace = (sampleAt: Source): Float32Array =>
      Float32Array.from(offsets, (offset, i) => {
        const place = trigger + offset;
        if (step <= 1) return waveAt(sampleAt, place);
        // Each pair of points spans the lowest and the highest of its samples, so no peak is lost.
        const from = place - (i % 2) * step;
        const to = Math.min(from + 2 * step, recent.end - 1);
        const isRising = sampleAt(Math.floor(to)) > sampleAt(Math.round(from));
        return extremeOf(sampleAt, from, to, isRising === (i % 2 === 1) ? Math.max : Math.min);
      });
    const sources: Source[] =
      traces === 'mono'
        ? [(frame) => recent.mid(frame)]
        : [(frame) => recent.left(frame), (frame) => recent.right(frame)];
    return {
      times: Float32Array.from(offsets, (offset) => (1000 * offset) / this.sampleRate),
      traces: sources.map(trace),
      isTriggered,
    };
  }
}
