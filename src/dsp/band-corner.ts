// The two-way splits that band-splitter.ts is made of.

import type { Arena } from './arena';
import { FilterCascade } from './filter-cascade';
import { FilterDesign } from './filter-design';
import { BLOCK_FRAMES, type Channels } from './limits';
import { multiplyAdd } from './mix';
import type { Ramp } from './ramp';
import { loadKernels, type Pointer } from './wasm';

interface BandKernels {
  splitFourthOrder(
    left: Pointer,
    right: Pointer,
    lowLeft: Pointer,
    lowRight: Pointer,
    highLeft: Pointer,
    highRight: Pointer,
    state: Pointer,
    gs: Pointer,
    isMoving: boolean,
    frames: number,
  ): void;
}

export interface Layout {
  readonly arena: Arena;
  readonly channelCount: number;
  readonly sampleRate: number;
}

export interface Corner {
  /** `below` may be `source` itself. */
  split(source: Channels, below: Channels, above: Channels, frames: number): void;
}

const DB_PER_BUTTERWORTH_ORDER = 12;
/** Two equal real poles. It stands for the first-order part of an odd order. */
const REAL_POLE_Q = 0.5;

function butterworthQs(order: number): number[] {
  const qs = Array.from({ length: order >> 1 }, (_, i) => 0.5 / Math.sin((Math.PI * (2 * i + 1)) / (2 * order)));
  return order % 2 === 1 ? [...qs, REAL_POLE_Q] : qs;
}

/** A Linkwitz-Riley low pass, or the all-pass that it and its high pass add up to, following a frequency. */
export class CornerFilter {
  private readonly qs: readonly number[];
  private readonly cascade: FilterCascade;
  private readonly design: FilterDesign;

  constructor(
    { arena, channelCount, sampleRate }: Layout,
    private readonly type: 'lowPass' | 'allPass',
    private readonly frequency: Ramp,
    slopeDb: number,
  ) {
    const qs = butterworthQs(slopeDb / DB_PER_BUTTERWORTH_ORDER);
    this.qs = type === 'allPass' ? qs : qs.flatMap((q) => (q === REAL_POLE_Q ? [q] : [q, q]));
    this.cascade = new FilterCascade(arena, channelCount, this.qs.length);
    this.design = new FilterDesign(sampleRate);
    this.design.hz = frequency.value;
    for (let section = 0; section < this.qs.length; section++) this.cascade.set(section, this.designOf(section));
  }

  process(channels: Channels, frames: number, outputs: Channels): void {
    const { frequency, design, cascade, qs } = this;
    for (let i = 0; frequency.moving && i < frames; i++) {
      // The last design stays in force, so it comes from the exact value rather than a single-precision sample.
      design.hz = i < frames - 1 ? frequency.samples[i] : frequency.value;
      for (let section = 0; section < qs.length; section++) cascade.glide(section, i, this.designOf(section));
    }
    cascade.process(channels, frames, outputs);
  }

  private designOf(section: number): FilterDesign {
    const { design, type } = this;
    design.q = this.qs[section];
    design.design(type);
    if (type === 'allPass' && design.q === REAL_POLE_Q) {
      // (1 - s) / (1 + s), written over (1 + s)².
      design.input = -1;
      design.band = 2;
      design.low = 2;
    }
    return design;
  }
}

/** The high pass is the all-pass less the low pass, at half the cost of filtering for it. */
class AnyOrderCorner implements Corner {
  private readonly lowPass: CornerFilter;
  private readonly allPass: CornerFilter;
  private readonly minusOne: Float32Array;

  constructor(layout: Layout, frequency: Ramp, slopeDb: number) {
    this.lowPass = new CornerFilter(layout, 'lowPass', frequency, slopeDb);
    this.allPass = new CornerFilter(layout, 'allPass', frequency, slopeDb);
    this.minusOne = layout.arena.block().fill(-1);
  }

  split(source: Channels, below: Channels, above: Channels, frames: number): void {
    this.allPass.process(source, frames, above);
    this.lowPass.process(source, frames, below);
    for (let c = 0; c < source.length; c++) multiplyAdd(above[c], below[c], this.minusOne, frames);
  }
}

/** The same at 24 dB per octave, which multiband effects use, in a single pass. */
class FourthOrderCorner implements Corner {
  private readonly kernels = loadKernels<BandKernels>();
  private readonly design: FilterDesign;
  private readonly gs: Float64Array;
  private readonly states: readonly Float64Array[];
  private wasMoving = true;

  constructor(
    { arena, channelCount, sampleRate }: Layout,
    private readonly frequency: Ramp,
  ) {
    this.design = new FilterDesign(sampleRate);
    this.gs = arena.float64(BLOCK_FRAMES);
    this.states = Array.from({ length: Math.ceil(channelCount / 2) }, () => arena.float64(8));
  }

  split(source: Channels, below: Channels, above: Channels, frames: number): void {
    const { moving } = this.frequency;
    if (moving || this.wasMoving) this.prewarp(moving ? frames : 1);
    this.wasMoving = moving;
    for (let left = 0; left < source.length; left += 2) {
      const right = Math.min(left + 1, source.length - 1);
      this.kernels.splitFourthOrder(
        source[left].byteOffset,
        source[right].byteOffset,
        below[left].byteOffset,
        below[right].byteOffset,
        above[left].byteOffset,
        above[right].byteOffset,
        this.states[left >> 1].byteOffset,
        this.gs.byteOffset,
        moving,
        frames,
      );
    }
  }

  private prewarp(frames: number): void {
    const { design } = this;
    for (let i = 0; i < frames; i++) {
      design.hz = this.frequency.samples[i];
      this.gs[i] = design.design('lowPass').g;
    }
  }
}

export function newCorner(layout: Layout, frequency: Ramp, slopeDb: number): Corner {
  return slopeDb === 24 ? new FourthOrderCorner(layout, frequency) : new AnyOrderCorner(layout, frequency, slopeDb);
}
