// Loudness by ITU-R BS.1770 and EBU R 128 (Tech 3341 and 3342).

import type { Arena } from './arena';
import { dbToGain } from './decibels';
import { FilterCascade } from './filter-cascade';
import { FilterDesign } from './filter-design';
import type { Channels } from './limits';
import { LoudnessHistogram, powerToLufs } from './loudness-histogram';
import { addLevels } from './mix';

export { powerToLufs };

export const LOUDNESS_STEPS_PER_SECOND = 10;
const MOMENTARY_STEPS = 4;
const SHORT_TERM_STEPS = 30;
const [MOMENTARY, SHORT_TERM] = [0, 1];

const SURROUND = 1.41;
/** By channel count, in the order of WAV files. Surround channels count more, and the subwoofer's not at all. */
const SURROUND_WEIGHTS: Readonly<Record<number, readonly number[]>> = {
  4: [1, 1, SURROUND, SURROUND],
  5: [1, 1, 1, SURROUND, SURROUND],
  6: [1, 1, 1, 0, SURROUND, SURROUND],
  7: [1, 1, 1, 0, SURROUND, SURROUND, SURROUND],
  8: [1, 1, 1, 0, SURROUND, SURROUND, SURROUND, SURROUND],
};

// The standard gives coefficients for 48 kHz only. These are the analogue filters that yield them.
function headShelf(sampleRate: number): FilterDesign {
  const design = new FilterDesign(sampleRate).set('lowPass', 1681.974450955533, 0.7071752369554196);
  const high = dbToGain(3.999843853973347);
  design.input = high;
  design.band = design.k * (high ** 0.4996667741545416 - high);
  design.low = 1 - high;
  return design;
}

function bassCut(sampleRate: number): FilterDesign {
  const design = new FilterDesign(sampleRate).set('highPass', 38.13547087602444, 0.5003270373238773);
  // The standard's numerator is 1, -2, 1, which leaves the pass band slightly above unity.
  const gain = 1 + design.g * (design.g + design.k);
  design.input *= gain;
  design.band *= gain;
  design.low *= gain;
  return design;
}

/** The standard's model of the ear. Loudness is `powerToLufs` of the sum of each output's mean square times its weight. */
export class KWeighting {
  readonly outputs: Float32Array[];
  readonly weights: Float64Array;
  private readonly cascade: FilterCascade;

  constructor(arena: Arena, channelCount: number, sampleRate: number) {
    this.outputs = arena.blocks(channelCount);
    this.weights = Float64Array.from(this.outputs, (_, c) => SURROUND_WEIGHTS[channelCount]?.[c] ?? 1);
    this.cascade = new FilterCascade(arena, channelCount, 2);
    this.cascade.set(0, headShelf(sampleRate));
    this.cascade.set(1, bassCut(sampleRate));
  }

  process(channels: Channels, frames: number): void {
    this.cascade.process(channels, frames, this.outputs);
  }
}

/** The ranks of the two ends of the loudness range. */
const [LOW_PERCENT, HIGH_PERCENT] = [10, 95];

/** Readings change every 100 ms, whatever the block size. With nothing to measure they are minus infinity. */
export class LoudnessMeter {
  /** Steps of 100 ms since the start or the last reset. */
  steps = 0;
  private readonly weighting: KWeighting;
  private readonly stepFrames: number;
  /** The weighted sums of squares of the latest steps, as a ring. */
  private readonly energies = new Float64Array(SHORT_TERM_STEPS);
  private readonly powers = new Float64Array(2);
  private readonly momentaries = new LoudnessHistogram(10);
  private readonly shortTerms = new LoudnessHistogram(20);
  private readonly totals: Float64Array;
  private framesInStep = 0;

  constructor(arena: Arena, channelCount: number, sampleRate: number) {
    this.weighting = new KWeighting(arena, channelCount, sampleRate);
    this.stepFrames = Math.round(sampleRate / LOUDNESS_STEPS_PER_SECOND);
    this.totals = arena.float64(2);
  }

  /** Over the last 400 ms. */
  get momentaryLufs(): number {
    return powerToLufs(this.powers[MOMENTARY]);
  }

  /** Over the last 3 s. */
  get shortTermLufs(): number {
    return powerToLufs(this.powers[SHORT_TERM]);
  }

  /** Over everything so far, leaving out pauses and quiet passages. */
  get integratedLufs(): number {
    return this.momentaries.findMean().lufs;
  }

  /** The quiet end of the loudness range. */
  get rangeLowLufs(): number {
    return this.shortTerms.findPercentile(LOW_PERCENT).lufs;
  }

  get rangeHighLufs(): number {
    return this.shortTerms.findPercentile(HIGH_PERCENT).lufs;
  }

  /** The loudness range; 0 until there are 3 s of sound. */
  get rangeLu(): number {
    return this.rangeHighLufs - this.rangeLowLufs || 0;
  }

  /** Writes the integrated loudness and the two ends of the range. Unlike the getters, it boxes no number. */
  writeProgramme(out: Float32Array, at: number): void {
    this.momentaries.findMean().writeLufs(out, at);
    this.shortTerms.findPercentile(LOW_PERCENT).writeLufs(out, at + 1);
    this.shortTerms.findPercentile(HIGH_PERCENT).writeLufs(out, at + 2);
  }

  /** Takes up to a block, in arrays from an Arena, and leaves them as they are. */
  add(channels: Channels, frames: number): void {
    this.weighting.process(channels, frames);
    const room = this.stepFrames - this.framesInStep;
    this.addHead(Math.min(frames, room));
    if (frames < room) return;
    this.endStep();
    const { outputs } = this.weighting;
    for (let c = 0; c < outputs.length; c++) outputs[c].copyWithin(0, room, frames);
    this.addHead(frames - room);
  }

  reset(): void {
    this.steps = 0;
    this.framesInStep = 0;
    this.energies.fill(0);
    this.powers.fill(0);
    this.momentaries.clear();
    this.shortTerms.clear();
  }

  /** Adds the first frames of the weighted block to the step in progress. */
  private addHead(frames: number): void {
    const { totals } = this;
    const { outputs, weights } = this.weighting;
    for (let c = 0; c < outputs.length; c++) {
      totals[1] = 0;
      addLevels(totals, outputs[c], frames);
      // Below -200 dBFS it is silence, which keeps a decaying tail from becoming denormal.
      if (totals[1] > 1e-20) this.energies[this.steps % SHORT_TERM_STEPS] += weights[c] * totals[1];
    }
    this.framesInStep += frames;
  }

  private endStep(): void {
    const { energies, powers, stepFrames } = this;
    let energy = 0;
    for (let age = 0; age < SHORT_TERM_STEPS; age++) {
      energy += energies[(this.steps + SHORT_TERM_STEPS - age) % SHORT_TERM_STEPS];
      if (age === MOMENTARY_STEPS - 1) powers[MOMENTARY] = energy / (MOMENTARY_STEPS * stepFrames);
    }
    powers[SHORT_TERM] = energy / (SHORT_TERM_STEPS * stepFrames);
    this.steps++;
    if (this.steps >= MOMENTARY_STEPS) this.momentaries.add(powers, MOMENTARY);
    if (this.steps >= SHORT_TERM_STEPS) this.shortTerms.add(powers, SHORT_TERM);
    energies[this.steps % SHORT_TERM_STEPS] = 0;
    this.framesInStep = 0;
  }
}
