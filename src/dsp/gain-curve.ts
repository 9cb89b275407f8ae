import type { Arena } from './arena';
import { BLOCK_FRAMES } from './limits';
import { multiplyAdd } from './mix';
import type { Ramp } from './ramp';
import { loadKernels, type Pointer } from './wasm';

interface CurveKernels {
  gainCurve(gains: Pointer, levels: Pointer, settings: Pointer, side: number, frames: number): void;
}

/** A compressor acts above its threshold, and an expander below. */
export type CurveSide = 'above' | 'below';

export interface CurveSettings<Value> {
  /** In dBFS. */
  readonly threshold: Value;
  readonly ratio: Value;
  /** The width in dB over which the curve bends. */
  readonly knee: Value;
  /** The largest change of gain in dB. */
  readonly range?: Value;
}

const WIDEST_RANGE_DB = 120;
/** No curve boosts by more than this, whatever its range. */
const HIGHEST_GAIN_DB = 32;

/** The gain for one level, both in dB. Views draw this; `GainCurve` computes the same for whole blocks. */
export function curveGainDb(
  { threshold, ratio, knee, range = WIDEST_RANGE_DB }: CurveSettings<number>,
  side: CurveSide,
  levelDb: number,
): number {
  const beyond = side === 'above' ? levelDb - threshold : threshold - levelDb;
  const slope = side === 'above' ? 1 / ratio - 1 : 1 - ratio;
  if (beyond <= -knee / 2) return 0;
  const gainDb = slope * (beyond >= knee / 2 ? beyond : (beyond + knee / 2) ** 2 / (2 * knee));
  return Math.max(-range, Math.min(gainDb, range, HIGHEST_GAIN_DB));
}

const SNAPSHOT_SECONDS = 0.004;
/** A cubic B-spline spans four snapshots, and one block may see a fifth arrive. */
const SNAPSHOTS = 5;
// A snapshot of the settings. kernels/dynamics.ts has the same layout.
const [THRESHOLD, RATIO, KNEE, LOWEST, HIGHEST, SNAPSHOT_SIZE] = [0, 1, 2, 3, 4, 5];

/**
 * Turns an envelope into gains. Sweeping a hard knee or the end of the range across the signal's level would put a
 * corner into the gain, however smooth the sweep. So while the settings move, it blends the gains of a few still curves.
 */
export class GainCurve {
  private readonly kernels = loadKernels<CurveKernels>();
  private readonly side: number;
  /** Newest first. */
  private readonly snapshots: Float32Array;
  private readonly current = new Float32Array(SNAPSHOT_SIZE);
  private readonly weights: readonly Float32Array[];
  private readonly part: Float32Array;
  private readonly periodFrames: number;
  private framesSinceSnapshot = 0;
  private staleSnapshots = 0;

  constructor(
    arena: Arena,
    sampleRate: number,
    private readonly settings: CurveSettings<Ramp>,
    side: CurveSide,
  ) {
    this.side = side === 'above' ? 1 : -1;
    this.snapshots = arena.float32(SNAPSHOTS * SNAPSHOT_SIZE);
    this.weights = arena.blocks(SNAPSHOTS);
    this.part = arena.block();
    this.periodFrames = Math.max(BLOCK_FRAMES, Math.round(SNAPSHOT_SECONDS * sampleRate));
    this.readSettings(0);
    for (let age = 0; age < SNAPSHOTS; age++) this.snapshots.set(this.current, age * SNAPSHOT_SIZE);
  }

  /** Call it once for each block, before `process`. */
  advance(frames: number): void {
    const dueAt = this.periodFrames - this.framesSinceSnapshot;
    this.framesSinceSnapshot += frames;
    if (dueAt < frames) {
      this.framesSinceSnapshot -= this.periodFrames;
      this.takeSnapshot(dueAt);
    }
    if (this.staleSnapshots > 0) for (let age = 0; age < SNAPSHOTS; age++) this.weigh(age, frames);
  }

  /** Writes a factor for each level. The two arrays must differ. */
  process(gains: Float32Array, levels: Float32Array, frames: number): void {
    const { kernels, part, side } = this;
    const newest = this.snapshots.byteOffset;
    if (this.staleSnapshots === 0) {
      kernels.gainCurve(gains.byteOffset, levels.byteOffset, newest, side, frames);
      return;
    }
    gains.fill(0);
    for (let age = 0; age < SNAPSHOTS; age++) {
      kernels.gainCurve(part.byteOffset, levels.byteOffset, newest + 4 * SNAPSHOT_SIZE * age, side, frames);
      multiplyAdd(gains, part, this.weights[age], frames);
    }
  }

  private readSettings(frame: number): void {
    const { threshold, ratio, knee, range } = this.settings;
    const { current } = this;
    current[THRESHOLD] = threshold.samples[frame];
    current[RATIO] = ratio.samples[frame];
    current[KNEE] = knee.samples[frame];
    current[LOWEST] = range ? -range.samples[frame] : -WIDEST_RANGE_DB;
    current[HIGHEST] = Math.min(-current[LOWEST], HIGHEST_GAIN_DB);
  }

  private takeSnapshot(frame: number): void {
    const { snapshots, current } = this;
    this.readSettings(frame);
    for (let i = 0; i < SNAPSHOT_SIZE; i++) if (current[i] !== snapshots[i]) this.staleSnapshots = SNAPSHOTS;
    if (this.staleSnapshots === 0) return;
    snapshots.copyWithin(SNAPSHOT_SIZE, 0);
    snapshots.set(current);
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
