import type { Arena } from './arena';
import type { Ramp } from './ramp';
import { loadKernels, type Pointer } from './wasm';

interface CurveKernels {
  gainCurve(
    gains: Pointer,
    levels: Pointer,
    thresholdsDb: Pointer,
    ratios: Pointer,
    kneesDb: Pointer,
    side: number,
    limits: Pointer,
    frames: number,
  ): void;
}

/** A compressor acts above its threshold, and an expander below. */
export type CurveSide = 'above' | 'below';

export interface CurveSettings<Value> {
  /** In dBFS. */
  readonly threshold: Value;
  readonly ratio: Value;
  /** The width in dB over which the curve bends. */
  readonly knee: Value;
}

/** The gain for one level, both in dB. Views draw this; `GainCurve` computes the same for whole blocks. */
export function curveGainDb(
  { threshold, ratio, knee }: CurveSettings<number>,
  side: CurveSide,
  levelDb: number,
): number {
  const beyond = side === 'above' ? levelDb - threshold : threshold - levelDb;
  const slope = side === 'above' ? 1 / ratio - 1 : 1 - ratio;
  if (beyond <= -knee / 2) return 0;
  return slope * (beyond >= knee / 2 ? beyond : (beyond + knee / 2) ** 2 / (2 * knee));
}

/** Turns an envelope into gains, following its settings sample by sample. */
export class GainCurve {
  /** The lowest and the highest gain in dB. They may be changed between blocks. */
  readonly limitsDb: Float32Array;
  private readonly kernels = loadKernels<CurveKernels>();
  private readonly side: number;

  constructor(
    arena: Arena,
    private readonly settings: CurveSettings<Pick<Ramp, 'samples'>>,
    side: CurveSide,
  ) {
    this.side = side === 'above' ? 1 : -1;
    this.limitsDb = arena.float32(2);
    this.limitsDb.set([-120, 24]);
  }

  /** Writes a factor for each level. `gains` may be `levels` itself. */
  process(gains: Float32Array, levels: Float32Array, frames: number): void {
    const { threshold, ratio, knee } = this.settings;
    this.kernels.gainCurve(
      gains.byteOffset,
      levels.byteOffset,
      threshold.samples.byteOffset,
      ratio.samples.byteOffset,
      knee.samples.byteOffset,
      this.side,
      this.limitsDb.byteOffset,
      frames,
    );
  }
}
