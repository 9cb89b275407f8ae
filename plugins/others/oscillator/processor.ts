import { multiply, multiplyAdd } from '@/dsp';
import { ColouredNoise, NOISE_COLOURS } from '@/dsp/noise';
import { ToneGenerator, type ToneShape } from '@/dsp/tone-generator';
import type { Channels, Processor, ProcessorHost, Ramps } from '@/plugin';
import type { params } from './plugin';
import { isNoise, isTone, timingOf } from './waves';

/** A sweep fades at both ends, so that its return to the start does not click. */
const SWEEP_FADE_SECONDS = 0.02;

/** Adds a test signal to the first two channels. */
export class OscillatorProcessor implements Processor {
  private readonly sampleRate: number;
  private readonly timing: 'steady' | 'pulsed' | 'sweep' | 'impulses';
  private readonly shape: ToneShape | undefined;
  private readonly tone: ToneGenerator;
  private readonly noise: ColouredNoise | undefined;
  private readonly signal: Float32Array;
  private readonly envelope: Float32Array;
  private readonly swept: Float32Array;
  private readonly gains: Float32Array;
  /** From 0 to 1. */
  private readonly sweepProgress = new Float64Array(1);
  private framesSincePulse = 0;
  private pulseFrames = 0;

  constructor(
    private readonly ramps: Ramps<typeof params>,
    host: ProcessorHost,
  ) {
    const { arena, sampleRate } = host;
    const { wave, mode } = ramps;
    this.sampleRate = sampleRate;
    this.timing = timingOf(wave, mode);
    this.shape = isTone(wave) ? wave : undefined;
    this.tone = new ToneGenerator(sampleRate);
    this.noise = isNoise(wave) ? new ColouredNoise(host, NOISE_COLOURS[wave], 1) : undefined;
    this.signal = this.noise?.channels[0] ?? arena.block();
    [this.envelope, this.swept, this.gains] = arena.blocks(3);
  }

  process(channels: Channels, frames: number): void {
    const { level, balance, mutesMusic } = this.ramps;
    const { signal, gains } = this;
    if (mutesMusic) for (let c = 0; c < channels.length; c++) channels[c].fill(0, 0, frames);
    this.generate(frames);
    multiply(signal, level.samples, frames);

    const balances = balance.samples;
    for (let c = 0; c < 2 && c < channels.length; c++) {
      const side = channels.length === 1 ? 0 : 2 * c - 1;
      for (let i = 0; i < frames; i++) gains[i] = Math.min(1, 1 + side * balances[i]);
      multiplyAdd(channels[c], signal, gains, frames);
    }
  }

  private generate(frames: number): void {
    const { timing, shape, tone, noise, signal } = this;
    if (timing === 'sweep') this.sweep(frames);
    else if (timing !== 'steady') this.pulse(frames);

    if (shape) {
      tone.advance(timing === 'sweep' ? this.swept : this.ramps.frequency.samples, frames);
      tone.draw(signal, shape, frames);
    } else if (noise) {
      noise.advance(frames);
    } else {
      signal.fill(1);
    }
    if (timing !== 'steady') multiply(signal, this.envelope, frames);
  }

  /** A Hann window, or a single sample, once in every interval. A pulse that has begun keeps its length. */
  private pulse(frames: number): void {
    const { envelope, sampleRate } = this;
    const intervals = this.ramps.interval.samples;
    const lengths = this.ramps.pulse.samples;
    const isImpulse = this.timing === 'impulses';
    for (let i = 0; i < frames; i++) {
      const at = this.framesSincePulse++;
      if (at === 0) this.pulseFrames = isImpulse ? 1 : Math.round(sampleRate * Math.min(lengths[i], intervals[i]));
      if (at >= this.pulseFrames) envelope[i] = 0;
      else envelope[i] = isImpulse ? 1 : Math.sin((Math.PI * at) / this.pulseFrames) ** 2;
      if (at + 1 >= Math.max(this.pulseFrames, Math.round(sampleRate * intervals[i]))) this.framesSincePulse = 0;
    }
  }

  /** Spends equal time in every octave. */
  private sweep(frames: number): void {
    const { envelope, swept, sampleRate } = this;
    const from = this.ramps.sweepFrom.samples;
    const to = this.ramps.sweepTo.samples;
    const times = this.ramps.sweepTime.samples;
    let progress = this.sweepProgress[0];
    for (let i = 0; i < frames; i++) {
      swept[i] = from[i] * Math.exp(progress * Math.log(to[i] / from[i]));
      const fade = (Math.min(progress, 1 - progress) * times[i]) / SWEEP_FADE_SECONDS;
      envelope[i] = fade < 1 ? Math.sin((Math.PI / 2) * fade) ** 2 : 1;
      progress += 1 / (times[i] * sampleRate);
      if (progress >= 1) progress = 0;
    }
    this.sweepProgress[0] = progress;
  }
}
