import { EqualPowerMix } from '@/dsp/equal-power';
import { GentleCuts } from '@/dsp/first-order';
import { PreDelay } from '@/dsp/pre-delay';
import type { Channels, Processor, ProcessorHost, Ramps } from '@/plugin';
import { EchoLine } from './echo-line';
import type { params } from './plugin';

export const LONGEST_MS = 5000;
export const LONGEST_PRE_DELAY_MS = 100;

const flushed = (state: number): number => (Math.abs(state) < 1e-20 ? 0 : state);

/** Channels work in pairs. An odd last one has no other side, so it simply echoes. */
export class DelayProcessor implements Processor {
  readonly hasTail = true;
  private readonly lines: readonly EchoLine[];
  private readonly wet: Channels;
  private readonly fed: Channels;
  private readonly cuts: GentleCuts;
  /** For each channel, the last input of its cuts and the last output of each. */
  private readonly state: Float64Array;
  private readonly preDelay: PreDelay;
  private readonly mixer: EqualPowerMix;

  constructor(
    private readonly ramps: Ramps<typeof params>,
    private readonly host: ProcessorHost,
  ) {
    const { arena, sampleRate, channelCount } = host;
    const longest = Math.ceil((LONGEST_MS / 1000) * sampleRate);
    this.wet = arena.blocks(channelCount);
    this.fed = arena.blocks(channelCount);
    this.lines = this.wet.map((_, c) => new EchoLine(arena, sampleRate, longest, this.framesOf(c)));
    this.cuts = new GentleCuts(sampleRate);
    this.state = new Float64Array(3 * channelCount);
    this.preDelay = new PreDelay(host, ramps.preDelay, LONGEST_PRE_DELAY_MS / 1000);
    this.mixer = new EqualPowerMix(arena, ramps.mix, ramps.output);
    this.designCuts(0);
  }

  process(channels: Channels, frames: number): void {
    const { lines, wet, fed } = this;
    let reach = frames;
    for (let c = 0; c < lines.length; c++) {
      lines[c].wanted = this.framesOf(c);
      reach = Math.min(reach, lines[c].reach);
    }
    for (let from = 0; from < frames; from += reach) {
      const to = Math.min(frames, from + reach);
      for (let c = 0; c < lines.length; c++) lines[c].read(wet[c], from, to);
      for (let c = 0; c < lines.length; c++) this.damp(c, from, to);
      for (let c = 0; c < lines.length; c += 2) this.route(channels, c, from, to);
      for (let c = 0; c < lines.length; c++) lines[c].write(fed[c], from, to);
    }
    this.preDelay.process(wet, frames);
    this.mixer.process(channels, wet, frames);
  }

  private framesOf(channel: number): number {
    const { time, rightTime } = this.ramps;
    return Math.max(1, Math.round(time.value * (channel % 2 ? rightTime.value : 1) * this.host.sampleRate));
  }

  private designCuts(frame: number): void {
    this.cuts.lowHz = this.ramps.lowCut.samples[frame];
    this.cuts.highHz = this.ramps.highCut.samples[frame];
    this.cuts.design();
  }

  /** Turns a channel's echo into its feedback. */
  private damp(channel: number, from: number, to: number): void {
    const { cuts, state } = this;
    const { lowCut, highCut, damping, feedback } = this.ramps;
    const isMoving = lowCut.moving || highCut.moving;
    const echo = this.wet[channel];
    const fed = this.fed[channel];
    let last = state[3 * channel];
    let low = state[3 * channel + 1];
    let high = state[3 * channel + 2];
    for (let i = from; i < to; i++) {
      if (isMoving) this.designCuts(i);
      const cut = echo[i] - last + cuts.lowPole * low;
      high = cuts.gain * (cut - cuts.highZero * low) + cuts.highPole * high;
      last = echo[i];
      low = cut;
      fed[i] = feedback.samples[i] * (last + damping.samples[i] * (high - last));
    }
    state[3 * channel] = last;
    state[3 * channel + 1] = flushed(low);
    state[3 * channel + 2] = flushed(high);
  }

  /** Shares the feedback of a pair out between its sides, and adds the input. */
  private route(channels: Channels, first: number, from: number, to: number): void {
    const left = this.fed[first];
    const leftInput = channels[first];
    if (first + 1 === channels.length) {
      for (let i = from; i < to; i++) left[i] += leftInput[i];
      return;
    }
    const right = this.fed[first + 1];
    const rightInput = channels[first + 1];
    const isPingPong = this.ramps.mode === 'pingPong';
    const cross = this.ramps.cross.samples;
    for (let i = from; i < to; i++) {
      const crossing = (isPingPong ? 1 : cross[i]) * (right[i] - left[i]);
      // A centred sound keeps its power when both its sides enter on the left.
      left[i] += crossing + (isPingPong ? Math.SQRT1_2 * (leftInput[i] + rightInput[i]) : leftInput[i]);
      right[i] += (isPingPong ? 0 : rightInput[i]) - crossing;
    }
  }
}
