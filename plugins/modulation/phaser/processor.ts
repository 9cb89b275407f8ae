import { applyGain, copy, crossfade, multiply, SignalTap } from '@/dsp';
import { Lfo } from '@/dsp/lfo';
import { raiseByOctaves, SweptAllPass } from '@/dsp/swept-filter';
import type { Channels, Processor, ProcessorHost, Ramps } from '@/plugin';
import { BarberPole, POLE_VOICES } from '../barber-pole';
import type { params } from './plugin';

export class PhaserProcessor implements Processor {
  private readonly motion: Lfo | BarberPole;
  private readonly allPass: SweptAllPass;
  private readonly wet: Channels;
  private readonly sweep: Float32Array;
  private readonly halves: Float32Array;
  private readonly tap: SignalTap;

  constructor(
    private readonly ramps: Ramps<typeof params>,
    private readonly host: ProcessorHost,
  ) {
    const { arena, sampleRate, channelCount } = host;
    const { sweep, rate, stereoPhase, notches } = ramps;
    const isEndless = sweep !== 'swinging';
    this.motion = isEndless
      ? new BarberPole(host, rate, stereoPhase, sweep === 'rising' ? 1 : -1)
      : new Lfo(arena, sampleRate, rate);
    this.allPass = new SweptAllPass(arena, channelCount, sampleRate, isEndless ? POLE_VOICES : 1, 2 * notches);
    this.wet = arena.blocks(channelCount);
    this.sweep = arena.block();
    this.halves = arena.block().fill(0.5);
    this.tap = new SignalTap(arena, channelCount);
  }

  process(channels: Channels, frames: number): void {
    const { allPass, wet } = this;
    this.motion.advance(frames);
    for (let chain = 0; chain < allPass.weights.length; chain++) {
      this.tune(chain, 0, frames);
      this.tune(chain, 1, frames);
    }
    for (let c = 0; c < channels.length; c++) copy(wet[c], channels[c], frames);
    allPass.process(wet, this.ramps.feedback.samples, frames);
    for (let c = 0; c < channels.length; c++) crossfade(channels[c], wet[c], this.ramps.mix.samples, frames);
    applyGain(channels, this.ramps.output, frames);
    if (this.host.watched) this.tap.add(channels, frames);
  }

  /** The sweep's position, then the output's samples. */
  measure(out: Float32Array): number {
    out[0] = this.motion.position;
    return this.tap.drain(out, 1);
  }

  private tune(chain: number, side: number, frames: number): void {
    const { motion, sweep, allPass } = this;
    const { range, centre, stereoPhase } = this.ramps;
    if (motion instanceof Lfo) {
      motion.fill(sweep, 'sine', frames, stereoPhase.samples, side);
      multiply(sweep, this.halves, frames);
    } else {
      motion.fill(chain, side, sweep, allPass.weights[chain][side], frames);
      for (let i = 0; i < frames; i++) sweep[i] -= 0.5;
    }
    multiply(sweep, range.samples, frames);
    raiseByOctaves(sweep, centre.samples, sweep, frames);
    allPass.tune(chain, side, sweep, frames);
  }
}
