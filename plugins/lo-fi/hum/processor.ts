import { multiplyAdd } from '@/dsp';
import { FilterBank } from '@/dsp/filter-bank';
import { ToneGenerator } from '@/dsp/tone-generator';
import type { Channels, Processor, ProcessorHost, Ramps } from '@/plugin';
import type { params } from './plugin';
import { addGrit, buzzFilter, highCutFilter } from './shape';

/** Two slow sines make the wander. At full drift it moves the pitch and the level by these shares. */
const [SLOW_HZ, FAST_HZ] = [0.3, 0.7];
const [PITCH_DRIFT, LEVEL_DRIFT] = [0.002, 0.01];
const WANDER_PERIOD_SECONDS = 10;
/** The wander is so slow that it is worked out only once in this many frames. */
const WANDER_FRAMES = 32;

export class HumProcessor implements Processor {
  private readonly sampleRate: number;
  private readonly tone: ToneGenerator;
  private readonly buzz: FilterBank;
  private readonly highCut: FilterBank;
  private readonly hum: Channels;
  private readonly square: Float32Array;
  private readonly frequencies: Float32Array;
  private readonly gains: Float32Array;
  private readonly wander = new Float64Array(1);
  private frame = 0;

  constructor(
    private readonly ramps: Ramps<typeof params>,
    { arena, sampleRate }: ProcessorHost,
  ) {
    const mono = { arena, sampleRate, channelCount: 1 };
    this.sampleRate = sampleRate;
    this.tone = new ToneGenerator(sampleRate);
    this.buzz = new FilterBank(mono, buzzFilter(ramps.buzz));
    this.highCut = new FilterBank(mono, highCutFilter(ramps.highCut));
    this.hum = arena.blocks(1);
    [this.square, this.frequencies, this.gains] = arena.blocks(3);
  }

  process(channels: Channels, frames: number): void {
    const { even, grit } = this.ramps;
    const { tone, square } = this;
    const hum = this.hum[0];
    this.drift(frames);
    tone.advance(this.frequencies, frames);
    tone.draw(hum, 'sawtooth', frames);
    if (!even.holds(1)) {
      // Half a square wave is a sawtooth's odd harmonics.
      const shares = even.samples;
      tone.draw(square, 'square', frames);
      for (let i = 0; i < frames; i++) hum[i] += (1 - shares[i]) * (0.5 * square[i] - hum[i]);
    }
    this.buzz.process(this.hum, frames);
    if (!grit.holds(0)) addGrit(hum, grit.samples, frames);
    this.highCut.process(this.hum, frames);
    for (let c = 0; c < channels.length; c++) multiplyAdd(channels[c], hum, this.gains, frames);
  }

  private drift(frames: number): void {
    const { frequencies, gains, sampleRate, wander } = this;
    const hz = this.ramps.frequency.samples;
    const levels = this.ramps.level.samples;
    const drifts = this.ramps.drift.samples;
    for (let i = 0; i < frames; i++, this.frame++) {
      if (this.frame % WANDER_FRAMES === 0) {
        if (this.frame >= WANDER_PERIOD_SECONDS * sampleRate) this.frame = 0;
        const angle = (2 * Math.PI * this.frame) / sampleRate;
        wander[0] = (Math.sin(SLOW_HZ * angle) + Math.sin(FAST_HZ * angle)) / 2;
      }
      frequencies[i] = hz[i] * (1 + PITCH_DRIFT * drifts[i] * wander[0]);
      gains[i] = levels[i] * (1 + LEVEL_DRIFT * drifts[i] * wander[0]);
    }
  }
}
