// Shapers for an `Oversampler`, each with the plain formula that views draw.

import type { Arena } from './arena';
import { BLOCK_FRAMES } from './limits';
import { add, multiply } from './mix';
import { RaisedRamp, type Shaper } from './oversampler';
import type { Ramp } from './ramp';
import { loadKernels, type Pointer } from './wasm';

interface ShaperKernels {
  saturate(samples: Pointer, curve: number, settings: Pointer, count: number): void;
  raisePowers(
    samples: Pointer,
    drives: Pointer,
    seconds: Pointer,
    thirds: Pointer,
    fourths: Pointer,
    fifths: Pointer,
    limit: number,
    count: number,
  ): void;
  bend(
    samples: Pointer,
    state: Pointer,
    drives: Pointer,
    levels: Pointer,
    up: number,
    down: number,
    count: number,
  ): void;
}

/** Each has slope 1 at zero and no corner, so its harmonics die away fast. kernels/shaper.ts has the same order. */
export const CURVES = {
  smooth: Math.tanh,
  tube: (x: number): number => Math.tanh(x) * (1 - 0.25 * Math.tanh(x)),
  gentle: (x: number): number => x / Math.hypot(1, x),
  firm: (x: number): number => x / (1 + x ** 4) ** 0.25,
  fold: Math.sin,
};

export type Curve = keyof typeof CURVES;

/** Where the hardest drive flattens the sound. Music at a usual level then stays about as loud at any drive. */
const FLATTENED_LEVEL = 0.25;
const NEPERS_PER_DB = Math.LN10 / 20;

/** The gain after a curve, for a drive given as a factor. */
export const makeupFor = (drive: number): number => Math.hypot(1 / drive, FLATTENED_LEVEL);

/** What a `CurveShaper` does to a sample. */
export function curveOf(curve: Curve, driveDb: number, bias: number): (x: number) => number {
  const drive = Math.exp(NEPERS_PER_DB * driveDb);
  return (x) => makeupFor(drive) * (CURVES[curve](drive * x + bias) - CURVES[curve](bias));
}

/** Drives the sound into a curve, off centre by the bias, and makes up the level. Silence stays silent. */
export class CurveShaper implements Shaper {
  readonly lag = 0;
  private readonly kernels = loadKernels<ShaperKernels>();
  private readonly curve: number;
  private readonly raisedDriveDb: RaisedRamp;
  private readonly biases: RaisedRamp;
  private readonly drives: Float32Array;
  private readonly scales: Float32Array;
  private readonly offsets: Float32Array;
  /** The drive, bias, scale and offset while they rest. While they move, these are neutral and the arrays apply. */
  private readonly settings: Float32Array;
  private isMoving = false;

  constructor(
    arena: Arena,
    readonly factor: number,
    curve: Curve,
    private readonly driveDb: Ramp,
    private readonly bias: Ramp,
  ) {
    this.curve = Object.keys(CURVES).indexOf(curve);
    this.raisedDriveDb = new RaisedRamp(arena, driveDb, factor);
    this.biases = new RaisedRamp(arena, bias, factor);
    this.drives = arena.float32(factor * BLOCK_FRAMES);
    this.scales = arena.float32(factor * BLOCK_FRAMES);
    this.offsets = arena.float32(factor * BLOCK_FRAMES);
    this.settings = arena.float32(4);
  }

  follow(frames: number): void {
    const { drives, scales, offsets, settings, factor } = this;
    const drivesDb = this.raisedDriveDb.samples;
    const newDrives = this.raisedDriveDb.follow(frames);
    if (this.biases.follow(frames) + newDrives === 0) return;
    for (let i = 0; i < newDrives; ) {
      const drive = Math.exp(NEPERS_PER_DB * drivesDb[i]);
      const scale = Math.sqrt(1 / (drive * drive) + FLATTENED_LEVEL ** 2);
      for (const end = i + factor; i < end; i++) {
        drives[i] = drive;
        scales[i] = scale;
      }
    }

    // The offsets are the kernel's own answer to silence, negated, so they cancel it exactly.
    settings[0] = 1;
    settings[1] = 0;
    settings[2] = -1;
    settings[3] = 0;
    offsets.set(this.biases.samples);
    this.kernels.saturate(offsets.byteOffset, this.curve, settings.byteOffset, factor * frames);
    multiply(offsets, scales, factor * frames);
    settings[2] = 1;

    this.isMoving = this.driveDb.moving || this.bias.moving;
    if (this.isMoving) return;
    settings[0] = drives[0];
    settings[1] = this.biases.samples[0];
    settings[2] = scales[0];
    settings[3] = offsets[0];
  }

  shape(samples: Float32Array, count: number): void {
    if (this.isMoving) {
      multiply(samples, this.drives, count);
      add(samples, this.biases.samples, count);
    }
    this.kernels.saturate(samples.byteOffset, this.curve, this.settings.byteOffset, count);
    if (this.isMoving) {
      multiply(samples, this.scales, count);
      add(samples, this.offsets, count);
    }
  }
}

/** Powers grow without bound, so sound beyond +6 dBFS adds no more. */
const POWERS_LIMIT = 2;

/** What a `PowerShaper` makes of a sample. */
export function powersOf(drive: number, weights: readonly number[]): (x: number) => number {
  return (sample) => {
    const x = Math.max(-POWERS_LIMIT, Math.min(POWERS_LIMIT, sample));
    return weights.reduce((sum, weight, i) => sum + weight * x * (drive * x) ** (i + 1), 0);
  };
}

/** Gives the weighted second to fifth powers of the driven sound, less the drive, and without the sound itself. */
export class PowerShaper implements Shaper {
  readonly lag = 0;
  private readonly kernels = loadKernels<ShaperKernels>();
  private readonly ramps: readonly RaisedRamp[];
  private readonly pointers: readonly Pointer[];

  constructor(
    arena: Arena,
    readonly factor: number,
    drive: Ramp,
    weights: readonly [Ramp, Ramp, Ramp, Ramp],
  ) {
    this.ramps = [drive, ...weights].map((ramp) => new RaisedRamp(arena, ramp, factor));
    this.pointers = this.ramps.map(({ samples }) => samples.byteOffset);
  }

  follow(frames: number): void {
    for (let i = 0; i < this.ramps.length; i++) this.ramps[i].follow(frames);
  }

  shape(samples: Float32Array, count: number): void {
    const at = this.pointers;
    this.kernels.raisePowers(samples.byteOffset, at[0], at[1], at[2], at[3], at[4], POWERS_LIMIT, count);
  }
}

/** The slopes beyond a level and beyond its negative: 0 clips, 1 leaves alone, and -1 mirrors. */
export interface Bends {
  readonly above: -1 | 0 | 1;
  readonly below: -1 | 0 | 1;
}

/** What a `CornerShaper` does to a slow wave. */
export function cornersOf({ above, below }: Bends, drive: number, level: number): (x: number) => number {
  return (sample) => {
    const x = drive * sample;
    return x + (above - 1) * Math.max(0, x - level) + (1 - below) * Math.max(0, -x - level);
  };
}

/** Clips or rectifies. Oversampling alone does little for a sharp corner, so each is band-limited as well. */
export class CornerShaper implements Shaper {
  readonly lag = 1;
  private readonly kernels = loadKernels<ShaperKernels>();
  private readonly drive: RaisedRamp;
  private readonly level: RaisedRamp;
  private readonly states: readonly Pointer[];

  constructor(
    arena: Arena,
    readonly factor: number,
    channelCount: number,
    private readonly bends: Bends,
    drive: Ramp,
    level: Ramp,
  ) {
    this.drive = new RaisedRamp(arena, drive, factor);
    this.level = new RaisedRamp(arena, level, factor);
    this.states = Array.from({ length: channelCount }, () => arena.float32(4).byteOffset);
  }

  follow(frames: number): void {
    this.drive.follow(frames);
    this.level.follow(frames);
  }

  shape(samples: Float32Array, count: number, channel: number): void {
    const drives = this.drive.samples.byteOffset;
    const levels = this.level.samples.byteOffset;
    const { above, below } = this.bends;
    this.kernels.bend(samples.byteOffset, this.states[channel], drives, levels, above, below, count);
  }
}
