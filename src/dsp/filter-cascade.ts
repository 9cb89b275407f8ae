import type { Arena } from './arena';
import { ChannelPairs } from './channel-pairs';
import type { FilterDesign, SectionType } from './filter-design';
import { BLOCK_FRAMES, type Channels } from './limits';
import { loadKernels, type Pointer } from './wasm';

interface CascadeKernels {
  runSections(pairs: Pointer, sections: Pointer, count: number, frames: number): void;
  glideSection(pairs: Pointer, state: Pointer, designs: Pointer, lanes: Pointer, frames: number): void;
  designForGains(designs: Pointer, gains: Pointer, shelf: number, flat: Pointer, frames: number): void;
  swapMidSide(pairs: Pointer, frames: number): void;
}

// Offsets within a section, in doubles; each value is a pair of lanes. kernels/cascade.ts has the same layout.
const [B0, C1, C2, A1, A2, W1, W2, IS_SKIPPED, SECTION_SIZE] = [0, 2, 4, 6, 8, 10, 12, 14, 16];
const DESIGN_SIZE = 5;
const ALL_CHANNELS = 0xff;

/** The types that `glideGain` takes, as its kernel knows them. */
export const SHELF_SIDES: Partial<Record<SectionType, number>> = { bell: 0, lowShelf: -1, highShelf: 1 };

/**
 * Filter sections in series, in double precision.
 *
 * A section at rest runs in direct form II, the cheapest. One whose design is moving runs as a state-variable filter,
 * which stays quiet under any sweep. The two states map onto each other exactly, so switching leaves no trace.
 */
export class FilterCascade {
  private readonly kernels = loadKernels<CascadeKernels>();
  private readonly sections: Float64Array;
  private readonly pairs: ChannelPairs;
  private readonly lanes: Float64Array;
  /** For each section, a design for every frame of the block. */
  private readonly glides: Float64Array;
  private readonly isGliding: Uint8Array;
  private readonly maySkip: Uint8Array;
  private readonly channelMasks: Uint8Array;
  /** For each section, the factors from direct-form state to the two integrators. */
  private readonly stateScales: Float64Array;

  /** From section `midSideFrom` on, the first of each pair of channels is their mid and the second their side. */
  constructor(
    arena: Arena,
    channelCount: number,
    readonly sectionCount: number,
    private readonly midSideFrom = sectionCount,
  ) {
    this.pairs = new ChannelPairs(arena, channelCount);
    this.sections = arena.float64(this.pairs.count * sectionCount * SECTION_SIZE);
    this.lanes = arena.float64(2);
    this.glides = arena.float64(sectionCount * BLOCK_FRAMES * DESIGN_SIZE);
    this.isGliding = new Uint8Array(sectionCount);
    this.maySkip = new Uint8Array(sectionCount);
    this.channelMasks = new Uint8Array(sectionCount).fill(ALL_CHANNELS);
    this.stateScales = new Float64Array(2 * sectionCount).fill(1);
  }

  /** Limits a section to the channels whose bits are set. Call it before `set`. */
  restrict(section: number, channelMask: number): void {
    this.channelMasks[section] = channelMask;
  }

  /** Lets a section be skipped while it is flat. It then starts again from silence, so it must come in gradually. */
  allowSkipping(section: number): void {
    this.maySkip[section] = 1;
  }

  /** Gives a section its design at once. Every section needs one before the first block. */
  set(section: number, design: FilterDesign): void {
    this.glide(section, 0, design);
    this.isGliding[section] = 0;
    this.toIntegrators(section);
    this.settle(section, 0);
  }

  /** Gives a section its design for one frame of the next block. Call it for every frame; the last design stays. */
  glide(section: number, frame: number, design: FilterDesign): void {
    const at = (section * BLOCK_FRAMES + frame) * DESIGN_SIZE;
    this.glides[at] = design.g;
    this.glides[at + 1] = design.k;
    this.glides[at + 2] = design.input;
    this.glides[at + 3] = design.band;
    this.glides[at + 4] = design.low;
    this.isGliding[section] = 1;
  }

  /** The same for a whole block in which only the gain moves. `flat` is the design at a gain of 1. */
  glideGain(section: number, flat: FilterDesign, shelfSide: number, gains: Float32Array, frames: number): void {
    this.glide(section, 0, flat);
    const designs = this.glides.byteOffset + 8 * section * BLOCK_FRAMES * DESIGN_SIZE;
    this.kernels.designForGains(designs, gains.byteOffset, shelfSide, designs, frames);
  }

  /** Filters `channels` into `outputs`, which may be the same arrays. */
  process(channels: Channels, frames: number, outputs: Channels = channels): void {
    const { isGliding, sectionCount, midSideFrom, pairs } = this;
    for (let section = 0; section < sectionCount; section++) if (isGliding[section]) this.toIntegrators(section);

    for (let pair = 0; pair < pairs.count; pair++) {
      pairs.load(channels, pair, frames);
      this.runSections(pair, 0, midSideFrom, frames);
      if (midSideFrom < sectionCount) {
        this.kernels.swapMidSide(pairs.pointer, frames);
        this.runSections(pair, midSideFrom, sectionCount, frames);
        this.kernels.swapMidSide(pairs.pointer, frames);
      }
      pairs.store(outputs, pair, frames);
    }

    for (let section = 0; section < sectionCount; section++) {
      if (isGliding[section]) this.settle(section, frames - 1);
      isGliding[section] = 0;
    }
  }

  private runSections(pair: number, from: number, to: number, frames: number): void {
    const { kernels, sectionCount, lanes } = this;
    const pairs = this.pairs.pointer;
    const first = this.sections.byteOffset + 8 * pair * sectionCount * SECTION_SIZE;
    let done = from;
    for (let section = from; section < to; section++) {
      if (!this.isGliding[section]) continue;
      kernels.runSections(pairs, first + 8 * done * SECTION_SIZE, section - done, frames);
      lanes[0] = (this.channelMasks[section] >> (2 * pair)) & 1;
      lanes[1] = (this.channelMasks[section] >> (2 * pair + 1)) & 1;
      const designs = this.glides.byteOffset + 8 * section * BLOCK_FRAMES * DESIGN_SIZE;
      kernels.glideSection(pairs, first + 8 * (section * SECTION_SIZE + W1), designs, lanes.byteOffset, frames);
      done = section + 1;
    }
    kernels.runSections(pairs, first + 8 * done * SECTION_SIZE, to - done, frames);
  }

  private offsetOf(section: number, channel: number): number {
    return ((channel >> 1) * this.sectionCount + section) * SECTION_SIZE + (channel & 1);
  }

  private toIntegrators(section: number): void {
    const { sections, stateScales } = this;
    for (let channel = 0; channel < 2 * this.pairs.count; channel++) {
      const at = this.offsetOf(section, channel);
      const w1 = sections[at + W1];
      const w2 = sections[at + W2];
      sections[at + W1] = stateScales[2 * section] * (w1 - w2);
      sections[at + W2] = stateScales[2 * section + 1] * (w1 + w2);
    }
  }

  /** Turns a section's integrators, and the design of one frame, into direct form. */
  private settle(section: number, frame: number): void {
    const { sections, glides } = this;
    const from = (section * BLOCK_FRAMES + frame) * DESIGN_SIZE;
    const g = glides[from];
    const k = glides[from + 1];
    const scale = 1 / (1 + g * (g + k));
    const a1 = 2 * (1 - g * g) * scale;
    const a2 = (g * (k - g) - 1) * scale;
    const band = glides[from + 3] * g * scale;
    const low = glides[from + 4] * g * g * scale;
    const firstScale = 2 * g * scale;
    const secondScale = g * firstScale;
    const isSkipped = this.maySkip[section] === 1 && glides[from + 2] === 1 && band === 0 && low === 0;
    this.stateScales[2 * section] = firstScale;
    this.stateScales[2 * section + 1] = secondScale;

    for (let channel = 0; channel < 2 * this.pairs.count; channel++) {
      const at = this.offsetOf(section, channel);
      const isActive = (this.channelMasks[section] >> channel) & 1;
      sections[at + B0] = isActive ? glides[from + 2] + band + low : 1;
      sections[at + C1] = isActive ? (band + low) * a1 + 2 * low : 0;
      sections[at + C2] = isActive ? (band + low) * a2 + low - band : 0;
      sections[at + A1] = a1;
      sections[at + A2] = a2;
      sections[at + IS_SKIPPED] = isSkipped ? 1 : 0;
      const difference = isSkipped ? 0 : sections[at + W1] / firstScale;
      const sum = isSkipped ? 0 : sections[at + W2] / secondScale;
      sections[at + W1] = 0.5 * (sum + difference);
      sections[at + W2] = 0.5 * (sum - difference);
    }
  }
}
