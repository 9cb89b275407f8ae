import { type Arena, addLevels, BLOCK_FRAMES, type Channels, gainToDb } from '@/dsp';
import { LoudnessMeter } from '@/dsp/loudness';
import { TRUE_PEAK_DELAY_FRAMES, TruePeakMeter } from '@/dsp/true-peak';
import type { AudioFormat } from '../audio-file';

/** Of the audio as it goes into the encoder. */
export interface Levels {
  /** Integrated loudness. Minus infinity for silence, and for less than 400 ms. */
  readonly loudnessLufs: number;
  readonly truePeakDb: number;
  /** Samples beyond full scale, of all channels. Only 32-bit float keeps them intact. */
  readonly clippedSamples: number;
}

export class LevelReport {
  private readonly block: Float32Array[];
  private readonly loudness: LoudnessMeter;
  private readonly truePeak: TruePeakMeter;
  private readonly totals: Float64Array;
  private clippedSamples = 0;

  constructor(arena: Arena, { sampleRate, channelCount }: AudioFormat) {
    this.block = arena.blocks(channelCount);
    this.loudness = new LoudnessMeter(arena, channelCount, sampleRate);
    this.truePeak = new TruePeakMeter(arena, channelCount);
    this.totals = arena.float64(2);
  }

  add(channels: Channels): void {
    const { block } = this;
    for (let at = 0; at < channels[0].length; at += BLOCK_FRAMES) {
      const frames = Math.min(BLOCK_FRAMES, channels[0].length - at);
      for (let c = 0; c < block.length; c++) block[c].set(channels[c].subarray(at, at + frames));
      this.loudness.add(block, frames);
      this.truePeak.add(block, frames);
      for (let c = 0; c < block.length; c++) this.countClipped(block[c], frames);
    }
  }

  finish(): Levels {
    for (const channel of this.block) channel.fill(0);
    this.truePeak.add(this.block, TRUE_PEAK_DELAY_FRAMES);
    const { clippedSamples } = this;
    return { loudnessLufs: this.loudness.integratedLufs, truePeakDb: gainToDb(this.truePeak.peak), clippedSamples };
  }

  private countClipped(samples: Float32Array, frames: number): void {
    const { totals } = this;
    totals[0] = 0;
    addLevels(totals, samples, frames);
    if (totals[0] <= 1) return;
    for (let i = 0; i < frames; i++) if (Math.abs(samples[i]) > 1) this.clippedSamples++;
  }
}
