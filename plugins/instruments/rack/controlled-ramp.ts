import type { Ramp } from '@/dsp';
import { type ContinuousParam, fromNormalized, type VoiceHost } from '@/plugin';

/** Two equal poles cover 99 % of a step in this many time constants. */
const TIME_CONSTANTS_PER_RAMP = 6.6;
const RAMPS_TO_SETTLE = 3;

const knownSteps = new WeakMap<ContinuousParam, Float64Array>();

/** What each of a controller's 128 values means. Kept, since a Rack is built on the audio thread. */
function stepsOf(info: ContinuousParam): Float64Array {
  const stepAt = (_: unknown, step: number): number => {
    const value = fromNormalized(info, step / 127);
    return info.toProcessor?.(value) ?? value;
  };
  const steps = knownSteps.get(info) ?? Float64Array.from({ length: 128 }, stepAt);
  knownSteps.set(info, steps);
  return steps;
}

/**
 * A voice's parameter for one stretch of a block, between two messages. It follows the slider or the MIDI controller,
 * whichever moved last.
 */
export class ControlledRamp implements Ramp {
  readonly samples: Float32Array;
  value: number;
  target: number;
  moving = false;
  private readonly steps: Float64Array;
  private readonly rate: number;
  private readonly settleFrames: number;
  private isControlled = false;
  private sliderTarget: number;
  private firstPole = 0;
  private framesLeft = 0;

  constructor(
    private readonly slider: Ramp,
    info: ContinuousParam,
    readonly controller: number,
    { arena, sampleRate }: VoiceHost,
  ) {
    this.value = slider.value;
    this.target = slider.target;
    this.sliderTarget = slider.target;
    this.samples = arena.block().fill(slider.value);
    this.steps = stepsOf(info);
    const rampFrames = (info.rampMs / 1000) * sampleRate;
    this.rate = -Math.expm1(-TIME_CONSTANTS_PER_RAMP / rampFrames);
    this.settleFrames = Math.ceil(RAMPS_TO_SETTLE * rampFrames);
  }

  holds(value: number): boolean {
    return !this.moving && this.value === value;
  }

  control(step: number): void {
    this.sliderTarget = this.slider.target;
    this.isControlled = true;
    this.target = this.steps[step];
    this.startGlide();
  }

  backToSlider(): void {
    this.sliderTarget = this.slider.target;
    this.target = this.slider.target;
    if (this.isControlled) this.startGlide();
    this.isControlled = false;
  }

  noticeSlider(): void {
    if (this.slider.target !== this.sliderTarget) this.backToSlider();
  }

  /** Skips any glide, for a track that has been silent. */
  jump(frame: number): void {
    this.framesLeft = 0;
    this.value = this.isControlled ? this.target : this.slider.samples[frame];
    this.samples.fill(this.value);
    this.moving = true;
  }

  advance(from: number, frames: number): void {
    const { samples, slider, isControlled, target, rate } = this;
    this.noticeSlider();
    if (this.framesLeft === 0 && (isControlled || !slider.moving)) {
      if (this.moving || this.value !== this.target) samples.fill(this.target);
      this.value = this.target;
      this.moving = false;
      return;
    }
    for (let i = 0; i < frames; i++) {
      const goal = isControlled ? target : slider.samples[from + i];
      if (this.framesLeft > 0) {
        this.framesLeft--;
        this.firstPole += rate * (goal - this.firstPole);
        this.value += rate * (this.firstPole - this.value);
      } else {
        this.value = goal;
      }
      samples[i] = this.value;
    }
    this.moving = true;
  }

  private startGlide(): void {
    if (this.framesLeft === 0) this.firstPole = this.value;
    this.framesLeft = this.settleFrames;
  }
}
