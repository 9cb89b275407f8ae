import { add, applyGain, BLOCK_FRAMES, copy, multiply } from '@/dsp';
import { DelayLine } from '@/dsp/delay-line';
import { EqualPowerMix } from '@/dsp/equal-power';
import { Lfo } from '@/dsp/lfo';
import { SincTable } from '@/dsp/sinc-table';
import type { Channels, Processor, ProcessorHost, Ramps } from '@/plugin';
import { fullBandTable } from '../full-band-table';
import { FlangerLoop } from './flanger-loop';
import type { params } from './plugin';
import { LONGEST_MS, SHORTEST_MS, voicesOf } from './voices';

/** Few enough for the shortest delay. They lose some treble above 15 kHz, which the dry sound still has. */
const MIXED_TAPS = 16;

export class ChorusProcessor implements Processor {
  readonly hasTail = true;
  readonly latencyFrames: number;
  private readonly voices: readonly Lfo[];
  private readonly lines: readonly DelayLine[];
  private readonly loop: FlangerLoop | undefined;
  private readonly wet: Channels;
  /** In frames: the middle of the sweep, its reach to either side, and one voice's delays. */
  private readonly centres: Float32Array;
  private readonly swings: Float32Array;
  private readonly delays: Float32Array;
  private readonly voice: Float32Array;
  private readonly voiceShare: Float32Array;
  private readonly mixer: EqualPowerMix;
  private isPlaced = false;

  constructor(
    private readonly ramps: Ramps<typeof params>,
    private readonly host: ProcessorHost,
  ) {
    const { arena, sampleRate, channelCount } = host;
    const isVibrato = ramps.mode === 'vibrato';
    const table = isVibrato ? fullBandTable(host) : new SincTable(arena, MIXED_TAPS);
    this.latencyFrames = isVibrato ? table.shortestDelay : 0;
    const longest = (2 * LONGEST_MS * sampleRate) / 1000 + this.latencyFrames;
    this.voices = voicesOf(ramps).map((options) => new Lfo(arena, sampleRate, ramps.rate, options));
    this.lines = Array.from({ length: channelCount }, () => new DelayLine(arena, longest, table));
    this.loop = ramps.mode === 'flanger' ? new FlangerLoop(arena, table.shortestDelay) : undefined;
    this.wet = arena.blocks(channelCount);
    [this.centres, this.swings, this.delays, this.voice] = arena.blocks(4);
    // The voices are unrelated, so it is their powers that add up.
    this.voiceShare = arena.block().fill(1 / Math.sqrt(this.voices.length));
    this.mixer = new EqualPowerMix(arena, ramps.mix, ramps.output);
  }

  process(channels: Channels, frames: number): void {
    const { voices, lines, wet, delays } = this;
    const { delay, depth, stereoPhase, mode, output } = this.ramps;
    const isMoving = delay.moving || depth.moving;
    if (isMoving || !this.isPlaced) this.placeSweep();
    this.isPlaced = !isMoving;

    if (!this.loop) for (let c = 0; c < channels.length; c++) lines[c].write(channels[c], frames);
    const sides = stereoPhase.holds(0) ? 1 : 2;
    for (let v = 0; v < voices.length; v++) {
      voices[v].advance(frames);
      for (let side = 0; side < sides; side++) {
        voices[v].fill(delays, 'sine', frames, stereoPhase.samples, side);
        multiply(delays, this.swings, frames);
        add(delays, this.centres, frames);
        for (let c = side; c < channels.length; c += sides) this.addVoice(v, c, channels[c], frames);
      }
    }
    if (mode === 'vibrato') {
      for (let c = 0; c < channels.length; c++) copy(channels[c], wet[c], frames);
      applyGain(channels, output, frames);
    } else {
      for (let c = 0; c < channels.length; c++) multiply(wet[c], this.voiceShare, frames);
      this.mixer.process(channels, wet, frames);
    }
  }

  measure(out: Float32Array): number {
    for (let v = 0; v < this.voices.length; v++) out[v] = this.voices[v].position;
    return this.voices.length;
  }

  private addVoice(index: number, channel: number, dry: Float32Array, frames: number): void {
    const line = this.lines[channel];
    const wet = this.wet[channel];
    if (this.loop) {
      this.loop.run(line, wet, dry, this.delays, this.ramps.feedback.samples, frames);
    } else {
      line.readMoving(index === 0 ? wet : this.voice, this.delays, frames);
      if (index > 0) add(wet, this.voice, frames);
    }
  }

  private placeSweep(): void {
    const { sampleRate } = this.host;
    const { delay, depth } = this.ramps;
    for (let i = 0; i < BLOCK_FRAMES; i++) {
      this.centres[i] = delay.samples[i] * sampleRate + this.latencyFrames;
      this.swings[i] = depth.samples[i] * (delay.samples[i] - SHORTEST_MS / 1000) * sampleRate;
    }
  }
}
