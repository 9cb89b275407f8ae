import type { Arena } from './arena';
import { GentleCuts } from './first-order';
import { LoopTap, SHORTEST_PERIOD } from './loop-tap';
import type { Ramp } from './ramp';
import { sCurve } from './s-curve';
import { loadKernels, type Pointer } from './wasm';

interface CombKernels {
  ringComb(
    sums: Pointer,
    pairs: Pointer,
    ring: Pointer,
    length: number,
    position: number,
    tap: Pointer,
    oldTap: Pointer,
    design: Pointer,
    state: Pointer,
    frames: number,
  ): void;
}

// kernels/tuned-comb.ts has the same layout.
const [FEEDBACK, INPUT_GAIN, OUTPUT_GAIN, LOW_POLE, HIGH_POLE, HIGH_ZERO, OLD_SHARE] = [0, 1, 2, 3, 4, 5, 6];

const MOST_TAPS = 16;
const FADE_SECONDS = 0.05;
const PAIR_BYTES = 16;

export interface CombTuning<Value = number> {
  readonly frequency: Value;
  /** The seconds to fall by 60 dB. */
  readonly decay: Value;
  readonly lowCut: Value;
  readonly highCut: Value;
  readonly level: Value;
}

/** What is left after one period. */
export const combFeedback = (hz: number, decaySeconds: number): number =>
  Math.exp((-3 * Math.LN10) / (hz * decaySeconds));

/** Where the loop is read. */
class Period {
  hz = Number.NaN;
  readonly tap: LoopTap;

  constructor(
    arena: Arena,
    private readonly sampleRate: number,
  ) {
    this.tap = new LoopTap(arena, MOST_TAPS);
  }

  follow(frequency: Ramp): void {
    const { tap } = this;
    this.hz = frequency.value;
    tap.delay = Math.max(SHORTEST_PERIOD, this.sampleRate / this.hz);
    tap.place();
  }
}

/**
 * Rings at a frequency and its multiples, for one pair of channels. Before its cuts, its energy gain is `level`².
 * It crossfades to a new frequency, since a glide would sweep all that is ringing along; so give that a `rampMs` of 0.
 */
export class TunedComb {
  private readonly kernels = loadKernels<CombKernels>();
  private readonly ring: Pointer;
  private readonly length: number;
  private readonly design: Float64Array;
  private readonly state: Float64Array;
  private readonly cuts: GentleCuts;
  private readonly fadeFrames: number;
  private period: Period;
  private oldPeriod: Period;
  private fadeLeft = 0;
  private position = 0;

  constructor(
    arena: Arena,
    private readonly sampleRate: number,
    private readonly tuning: CombTuning<Ramp>,
    lowestHz: number,
  ) {
    this.length = Math.ceil(sampleRate / lowestHz) + MOST_TAPS;
    this.ring = arena.float64(4 * this.length).byteOffset;
    this.design = arena.float64(OLD_SHARE + 1);
    this.state = arena.float64(6);
    this.cuts = new GentleCuts(sampleRate);
    this.fadeFrames = Math.round(FADE_SECONDS * sampleRate);
    this.period = new Period(arena, sampleRate);
    this.oldPeriod = new Period(arena, sampleRate);
    this.period.follow(tuning.frequency);
    this.oldPeriod.follow(tuning.frequency);
    this.redesign(0);
  }

  /** Adds its answer to `pairs` to `sums`. Both are laid out as `ChannelPairs`. */
  process(sums: Pointer, pairs: Pointer, frames: number): void {
    const { frequency, decay, lowCut, highCut, level } = this.tuning;
    const isRetuning = this.fadeLeft > 0 || frequency.value !== this.period.hz;
    if (isRetuning || decay.moving || lowCut.moving || highCut.moving || level.moving) {
      for (let i = 0; i < frames; i++) {
        this.advanceFade();
        this.redesign(i);
        this.run(sums + PAIR_BYTES * i, pairs + PAIR_BYTES * i, 1);
      }
    } else {
      this.run(sums, pairs, frames);
    }
  }

  private run(sums: Pointer, pairs: Pointer, frames: number): void {
    const { ring, length, position, design, state } = this;
    const tap = this.period.tap.pointer;
    const oldTap = this.oldPeriod.tap.pointer;
    this.kernels.ringComb(
      sums,
      pairs,
      ring,
      length,
      position,
      tap,
      oldTap,
      design.byteOffset,
      state.byteOffset,
      frames,
    );
    this.position = (position + length - (frames % length)) % length;
  }

  /** A change that comes during a fade waits for its end. */
  private advanceFade(): void {
    if (this.fadeLeft > 0) {
      this.fadeLeft--;
    } else if (this.tuning.frequency.value !== this.period.hz) {
      const period = this.oldPeriod;
      this.oldPeriod = this.period;
      this.period = period;
      period.follow(this.tuning.frequency);
      this.fadeLeft = this.fadeFrames;
    }
  }

  private redesign(frame: number): void {
    const { design, cuts } = this;
    const { decay, lowCut, highCut, level } = this.tuning;
    const topHz = this.sampleRate / SHORTEST_PERIOD;
    const feedback = combFeedback(Math.min(topHz, this.period.hz), decay.samples[frame]);
    const oldFeedback = combFeedback(Math.min(topHz, this.oldPeriod.hz), decay.samples[frame]);
    const share = sCurve(this.fadeLeft / this.fadeFrames);
    cuts.lowHz = lowCut.samples[frame];
    cuts.highHz = highCut.samples[frame];
    cuts.design();
    design[OLD_SHARE] = share;
    design[FEEDBACK] = feedback + share * (oldFeedback - feedback);
    design[INPUT_GAIN] = (1 - share) * Math.sqrt(1 - feedback ** 2) + share * Math.sqrt(1 - oldFeedback ** 2);
    design[OUTPUT_GAIN] = cuts.gain * level.samples[frame];
    design[LOW_POLE] = cuts.lowPole;
    design[HIGH_POLE] = cuts.highPole;
    design[HIGH_ZERO] = cuts.highZero;
  }
}
