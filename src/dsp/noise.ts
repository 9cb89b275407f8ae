import type { Arena } from './arena';
import { dbToGain } from './decibels';
import { FilterCascade } from './filter-cascade';
import { FilterDesign } from './filter-design';
import type { Random } from './random';
import { loadKernels, type Pointer } from './wasm';

interface NoiseKernels {
  whiteNoise(target: Pointer, counter: Pointer, peak: Pointer, holdShift: number, frames: number): void;
}

interface NoiseSetting {
  readonly arena: Arena;
  readonly sampleRate: number;
  readonly random: Random;
}

/** Where a stream of noise starts. */
export const drawSeed = (random: Random): number => Math.round(random.next() * 2 ** 31);

/** Independent values, uniform within ±`peak`, each held for 2^holdShift frames. */
export class WhiteNoise {
  private readonly kernels = loadKernels<NoiseKernels>();
  private readonly counter: Int32Array;
  private readonly peak: Float32Array;

  constructor(
    { arena, random }: NoiseSetting,
    peak = 1,
    private readonly holdShift = 0,
  ) {
    this.counter = arena.int32(1).fill(drawSeed(random));
    this.peak = arena.float32(1).fill(peak);
  }

  /** `target` must come from an Arena. */
  fill(target: Float32Array, frames: number): void {
    this.kernels.whiteNoise(target.byteOffset, this.counter.byteOffset, this.peak.byteOffset, this.holdShift, frames);
  }
}

/** Power that falls as frequency to the power of `order`, and is level below the corner. */
export interface NoiseColour {
  readonly order: 0 | 1 | 2;
  readonly cornerHz: number;
}

export const NOISE_COLOURS = {
  white: { order: 0, cornerHz: 0 },
  pink: { order: 1, cornerHz: 8 },
  brown: { order: 2, cornerHz: 40 },
} as const satisfies Record<string, NoiseColour>;

const [LOWEST_HZ, HIGHEST_HZ] = [20, 20_000];

/** The power in one hertz, of noise whose power from 20 Hz to 20 kHz is 1. */
export function noiseDensity({ order, cornerHz }: NoiseColour, hz: number): number {
  if (order === 0) return 1 / (HIGHEST_HZ - LOWEST_HZ);
  if (order === 1) return 1 / (hz * Math.log(HIGHEST_HZ / LOWEST_HZ));
  const angle = Math.atan(HIGHEST_HZ / cornerHz) - Math.atan(LOWEST_HZ / cornerHz);
  return cornerHz / (angle * (hz * hz + cornerHz * cornerHz));
}

/** A real pole and a real zero, in the z-plane. */
type Shelf = readonly [pole: number, zero: number];

const PINK_SHELVES = 7;
/** Sampled poles level off toward half the rate. A zero at this place, times the order, makes up for it. */
const TREBLE_ZERO = -0.08;

/** Pink is a ladder of poles and zeros that take turns at even steps in octaves. The count is even. */
function shelvesOf({ order, cornerHz }: NoiseColour, sampleRate: number): Shelf[] {
  if (order === 0) return [];
  const at = (hz: number): number => Math.exp((-2 * Math.PI * hz) / sampleRate);
  const treble: Shelf = [0, order * TREBLE_ZERO];
  if (order === 2) return [[at(cornerHz), 0], treble];
  const rung = (n: number): number => at(cornerHz * (sampleRate / cornerHz) ** (n / (PINK_SHELVES - 0.5)));
  return [...Array.from({ length: PINK_SHELVES }, (_, n): Shelf => [rung(n), rung(n + 0.5)]), treble];
}

function sectionOf(shelves: readonly Shelf[], sampleRate: number): FilterDesign {
  const [[p1, z1], [p2, z2]] = shelves.map((shelf) => shelf.map((root) => (1 - root) / (1 + root)));
  const g = Math.sqrt(p1 * p2);
  const k = (p1 + p2) / g;
  return Object.assign(new FilterDesign(sampleRate), { g, k, band: (z1 + z2) / g - k, low: (z1 * z2) / (g * g) - 1 });
}

const REFERENCE_HZ = 1000;

/** Independent channels of noise. Each has an RMS of 1 from 20 Hz to 20 kHz, so it sounds the same at any rate. */
export class ColouredNoise {
  readonly channels: readonly Float32Array[];
  private readonly sources: readonly WhiteNoise[];
  private readonly cascade: FilterCascade | undefined;

  constructor(setting: NoiseSetting, colour: NoiseColour, channelCount: number) {
    const { arena, sampleRate } = setting;
    const shelves = shelvesOf(colour, sampleRate);
    const count = shelves.length / 2;
    const sections = Array.from({ length: count }, (_, n) => sectionOf(shelves.slice(2 * n, 2 * n + 2), sampleRate));
    this.cascade = count > 0 ? new FilterCascade(arena, channelCount, count) : undefined;
    for (const [index, section] of sections.entries()) this.cascade?.set(index, section);

    const filterDb = sections.reduce((db, section) => db + section.responseDb(REFERENCE_HZ), 0);
    // Uniform noise has a third of its peak's power, spread over half the sample rate.
    const peak = Math.sqrt(1.5 * sampleRate * noiseDensity(colour, REFERENCE_HZ)) * dbToGain(-filterDb);
    this.channels = arena.blocks(channelCount);
    this.sources = this.channels.map(() => new WhiteNoise(setting, peak));
  }

  /** Makes the next block in `channels`. */
  advance(frames: number): void {
    const { channels, sources } = this;
    for (let c = 0; c < channels.length; c++) sources[c].fill(channels[c], frames);
    this.cascade?.process(channels, frames);
  }
}
