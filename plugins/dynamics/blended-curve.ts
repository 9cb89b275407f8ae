import { type Arena, BLOCK_FRAMES, type CurveSettings, type CurveSide, GainCurve, multiplyAdd, type Ramp } from '@/dsp';

export interface CurveRamps extends CurveSettings<Ramp> {
  /** The largest change of gain in dB. */
  readonly range?: Ramp;
}

/** No curve boosts or cuts by more than this, whatever its range. */
export const HIGHEST_GAIN_DB = 24;
export const LOWEST_GAIN_DB = -120;

const SNAPSHOT_SECONDS = 0.004;
/** A cubic B-spline spans four snapshots, and one block may see a fifth arrive. */
const SNAPSHOTS = 5;

/** The curve as its settings were at one frame. */
class Snapshot {
  readonly curve: GainCurve;
  private readonly still: CurveSettings<Pick<Ramp, 'samples'>>;
  private readonly rangeDb = Float32Array.of(-LOWEST_GAIN_DB);

  constructor(
    arena: Arena,
    private readonly ramps: CurveRamps,
    side: CurveSide,
  ) {
    this.still = {
      threshold: { samples: arena.block() },
      ratio: { samples: arena.block() },
      knee: { samples: arena.block() },
    };
    this.curve = new GainCurve(arena, this.still, side);
    this.take(0);
  }

  take(frame: number): void {
    const { still, ramps, rangeDb } = this;
    for (let i = 0; i < BLOCK_FRAMES; i++) {
      still.threshold.samples[i] = ramps.threshold.samples[frame];
      still.ratio.samples[i] = ramps.ratio.samples[frame];
      still.knee.samples[i] = ramps.knee.samples[frame];
    }
    if (ramps.range) rangeDb[0] = ramps.range.samples[frame];
    this.curve.limitsDb[0] = -rangeDb[0];
    this.curve.limitsDb[1] = Math.min(rangeDb[0], HIGHEST_GAIN_DB);
  }

  isCurrent(frame: number): boolean {
    const { still, ramps } = this;
    return (
      still.threshold.samples[0] === ramps.threshold.samples[frame] &&
      still.ratio.samples[0] === ramps.ratio.samples[frame] &&
      still.knee.samples[0] === ramps.knee.samples[frame] &&
      (!ramps.range || this.rangeDb[0] === ramps.range.samples[frame])
    );
  }
}

/**
 * A gain curve whose settings move without clicks. Sweeping a hard knee or the end of the range across the signal's
 * level would put a corner into the gain, however smooth the sweep. So the gains of a few still curves are blended.
 */
export class BlendedCurve {
  /** Newest first. */
  private readonly snapshots: Snapshot[];
  private readonly weights: readonly Float32Array[];
  private readonly part: Float32Array;
  private readonly periodFrames: number;
  private framesSinceSnapshot = 0;
  private staleSnapshots = 0;

  constructor(arena: Arena, sampleRate: number, ramps: CurveRamps, side: CurveSide) {
    this.snapshots = Array.from({ length: SNAPSHOTS }, () => new Snapshot(arena, ramps, side));
    this.weights = arena.blocks(SNAPSHOTS);
    this.part = arena.block();
    this.periodFrames = Math.max(BLOCK_FRAMES, Math.round(SNAPSHOT_SECONDS * sampleRate));
  }

  /** Call it once for each block, before `process`. */
  advance(frames: number): void {
    const dueAt = this.periodFrames - this.framesSinceSnapshot;
    this.framesSinceSnapshot += frames;
    if (dueAt < frames) {
      this.framesSinceSnapshot -= this.periodFrames;
      if (!this.snapshots[0].isCurrent(dueAt)) this.staleSnapshots = SNAPSHOTS;
      if (this.staleSnapshots > 0) this.replaceOldest(dueAt);
    }
    if (this.staleSnapshots > 0) for (let age = 0; age < SNAPSHOTS; age++) this.weigh(age, frames);
  }

  /** Writes a factor for each level. */
  process(gains: Float32Array, levels: Float32Array, frames: number): void {
    const { snapshots, part } = this;
    if (this.staleSnapshots === 0) {
      snapshots[0].curve.process(gains, levels, frames);
      return;
    }
    gains.fill(0);
    for (let age = 0; age < SNAPSHOTS; age++) {
      snapshots[age].curve.process(part, levels, frames);
      multiplyAdd(gains, part, this.weights[age], frames);
    }
  }

  private replaceOldest(frame: number): void {
    const { snapshots } = this;
    const oldest = snapshots[SNAPSHOTS - 1];
    for (let age = SNAPSHOTS - 1; age > 0; age--) snapshots[age] = snapshots[age - 1];
    snapshots[0] = oldest;
    oldest.take(frame);
    this.staleSnapshots--;
  }

  private weigh(age: number, frames: number): void {
    const weights = this.weights[age];
    const start = this.framesSinceSnapshot - frames;
    for (let i = 0; i < frames; i++) {
      const fromCentre = Math.abs(age - 2 + (start + i) / this.periodFrames);
      const outer = Math.max(0, 2 - fromCentre);
      const inner = Math.max(0, 1 - fromCentre);
      weights[i] = (outer * outer * outer - 4 * inner * inner * inner) / 6;
    }
  }
}
