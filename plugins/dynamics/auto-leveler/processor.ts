import { multiply } from '@/dsp';
import { KWeighting } from '@/dsp/loudness';
import type { Channels, Processor, ProcessorHost, Ramps } from '@/plugin';
import type { params } from './plugin';

export const LONGEST_WINDOW_SECONDS = 10;
const STEPS_PER_SECOND = 100;
/** Two poles of this time constant round the corner that each step leaves in the gain. */
const ROUNDING_SECONDS = 0.003;
/** ITU-R BS.1770: the loudness of a K-weighted power of 1. */
const FULL_POWER_LUFS = -0.691;
const SILENT_LUFS = -200;
const SILENT_ENERGY = 1e-20;
const [LUFS, WANTED, RATE, APPROACHED, ROUNDED, GAIN] = [0, 1, 2, 3, 4, 5];

/** Measures the input's loudness over a sliding window, and steers one gain for all channels. */
export class AutoLevelerProcessor implements Processor {
  private readonly weighting: KWeighting;
  private readonly stepFrames: number;
  private readonly rounding: number;
  /** The weighted sum of squares of each step, as a ring. */
  private readonly energies = new Float64Array(LONGEST_WINDOW_SECONDS * STEPS_PER_SECOND);
  private readonly state = Float64Array.of(SILENT_LUFS, 1, 0, 1, 1, 1);
  private readonly gains: Float32Array;
  private position = 0;
  private filledSteps = 0;
  private framesInStep = 0;

  constructor(
    private readonly ramps: Ramps<typeof params>,
    private readonly host: ProcessorHost,
  ) {
    this.weighting = new KWeighting(host.arena, host.channelCount, host.sampleRate);
    this.stepFrames = Math.round(host.sampleRate / STEPS_PER_SECOND);
    this.rounding = -Math.expm1(-1 / (ROUNDING_SECONDS * host.sampleRate));
    this.gains = host.arena.block();
  }

  process(channels: Channels, frames: number): void {
    this.weighting.process(channels, frames);
    for (let start = 0; start < frames; ) {
      const end = Math.min(frames, start + this.stepFrames - this.framesInStep);
      this.addEnergy(start, end);
      this.approach(start, end);
      this.framesInStep += end - start;
      if (this.framesInStep === this.stepFrames) this.endStep(end - 1);
      start = end;
    }
    for (let c = 0; c < channels.length; c++) multiply(channels[c], this.gains, frames);
  }

  /** The input's loudness in LUFS, and the gain as a factor. */
  measure(out: Float32Array): number {
    out[0] = this.state[LUFS];
    out[1] = this.state[GAIN];
    return 2;
  }

  private addEnergy(start: number, end: number): void {
    const { outputs, weights } = this.weighting;
    for (let c = 0; c < outputs.length; c++) {
      const samples = outputs[c];
      let energy = 0;
      for (let i = start; i < end; i++) energy += samples[i] * samples[i];
      if (energy > SILENT_ENERGY) this.energies[this.position] += weights[c] * energy;
    }
  }

  private approach(start: number, end: number): void {
    const { state, gains, rounding } = this;
    let approached = state[APPROACHED];
    let rounded = state[ROUNDED];
    let gain = state[GAIN];
    for (let i = start; i < end; i++) {
      approached += state[RATE] * (state[WANTED] - approached);
      rounded += rounding * (approached - rounded);
      gain += rounding * (rounded - gain);
      gains[i] = gain;
    }
    state[APPROACHED] = approached;
    state[ROUNDED] = rounded;
    state[GAIN] = gain;
  }

  /** A pause that is held never enters the window, or the music after it would seem quiet and be turned up. */
  private endStep(frame: number): void {
    const { energies, state, ramps } = this;
    state[LUFS] = Math.max(SILENT_LUFS, FULL_POWER_LUFS + 10 * Math.log10(energies[this.position] / this.stepFrames));
    if (ramps.holds && state[LUFS] < ramps.gate.samples[frame]) {
      state[WANTED] = state[APPROACHED];
    } else {
      this.slideWindow(frame);
      this.steer(frame);
    }
    energies[this.position] = 0;
    this.framesInStep = 0;
  }

  /** Until the window is full, the loudness is that of what has arrived. */
  private slideWindow(frame: number): void {
    const { energies, position } = this;
    this.filledSteps = Math.min(this.filledSteps + 1, energies.length);
    const steps = Math.min(this.filledSteps, Math.round(this.ramps.window.samples[frame] * STEPS_PER_SECOND));
    let energy = 0;
    for (let at = position; at > position - steps; at--) energy += energies[at < 0 ? at + energies.length : at];
    this.state[LUFS] = Math.max(SILENT_LUFS, FULL_POWER_LUFS + 10 * Math.log10(energy / (steps * this.stepFrames)));
    this.position = (position + 1) % energies.length;
  }

  private steer(frame: number): void {
    const { target, maxBoost, maxCut, gate, attack, release } = this.ramps;
    const { state } = this;
    const shortfallDb = state[LUFS] < gate.samples[frame] ? 0 : target.samples[frame] - state[LUFS];
    state[WANTED] = 10 ** (Math.max(-maxCut.samples[frame], Math.min(maxBoost.samples[frame], shortfallDb)) / 20);
    const time = state[WANTED] < state[APPROACHED] ? attack : release;
    state[RATE] = -Math.expm1(-1 / (time.samples[frame] * this.host.sampleRate));
  }
}
